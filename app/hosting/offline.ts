import { useEngineStatus } from "../engine/engine.ts";
import { useNotebook } from "../notebook/store.ts";
import { startServiceWorker } from "./isolation.ts";

/** How long nothing must happen before the rest of the site is fetched. The first query gets ample time to come. */
const QUIET_MILLISECONDS = { beforeFirstResult: 4000, afterFirstResult: 1000 };

/** Has the service worker store this release whole, once that competes with nothing. */
export async function keepForOffline(): Promise<void> {
  const release = document.querySelector<HTMLMetaElement>("meta[name=release]")?.content;
  if (!release) return;
  try {
    // While this tab lives, the service worker keeps the files of its release.
    navigator.locks
      .request(`bracket-release ${release}`, { mode: "shared" }, () => new Promise(() => {}))
      .catch(ignore);
    await whenQuiet();
    (await startServiceWorker()).postMessage(release);
  } catch {
    // Without a service worker the page needs the network, and is otherwise the same.
  }
}

function ignore(): void {}

function whenQuiet(): Promise<void> {
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const subscriptions = [useNotebook.subscribe(restartTimer), useEngineStatus.subscribe(restartTimer)];
    restartTimer();

    function restartTimer(): void {
      clearTimeout(timer);
      const { cells, opening } = useNotebook.getState();
      const isBusy = opening !== null || cells.some((cell) => cell.activity !== "idle");
      if (isBusy || useEngineStatus.getState().kind === "starting") return;
      const hasResult = cells.some((cell) => cell.result !== null);
      timer = setTimeout(finish, QUIET_MILLISECONDS[hasResult ? "afterFirstResult" : "beforeFirstResult"]);
    }

    function finish(): void {
      for (const unsubscribe of subscriptions) unsubscribe();
      resolve();
    }
  });
}
