import { passOverNamedFiles, resumeInTime, startSaving } from "../storage/resume.ts";
import { messageOf, toast } from "../ui/toast.ts";

interface Route {
  readonly noun: string;
  open(value: string): Promise<unknown>;
}

/** By the name in `#name=value`. Any other fragment is left alone. */
const ROUTES = new Map<string, Route>([
  ["notebook", { noun: "link", open: async (payload) => (await import("./open-shared.ts")).openLink(payload) }],
  ["demo", { noun: "demo", open: async (id) => (await import("../help/demos/open-demo.ts")).openDemo(id) }],
]);

/** After this long the page is drawn with a blank notebook, while the address's is still on its way. */
const PATIENCE_MILLISECONDS = 2000;

let dismissFailure: (() => void) | undefined;

/** Opens what the address names, or else the last notebook. Settles when the page should be drawn. */
export async function openFirstNotebook(): Promise<void> {
  addEventListener("hashchange", followAddress);
  const opening = followAddress().then((hasOpened) => (hasOpened ? passOverNamedFiles() : resumeInTime()));
  await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
  startSaving();
}

async function followAddress(): Promise<boolean> {
  const { hash } = location;
  const [, name, value] = /^#(\w*)=?(.*)/.exec(hash) ?? [];
  const route = ROUTES.get(name);
  if (!route) return false;
  dismissFailure?.();
  try {
    await route.open(value);
    return true;
  } catch (error) {
    dismissFailure = toast(
      `This ${route.noun} cannot be opened: ${messageOf(error)}. Your notebooks are as they were.`,
      {
        isError: true,
      },
    );
    return false;
  } finally {
    // From here on a reload goes back to the stored copy, with any edits.
    if (location.hash === hash) history.replaceState(history.state, "", location.pathname + location.search);
  }
}
