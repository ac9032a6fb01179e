import "./shell/fonts.ts";
import "./shell/theme.css";
import "./shell/controls.css";
import "./ui/forms.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { runShortcut } from "./commands/shortcuts.ts";
import { openPasted } from "./files/paste.ts";
import { reloadForIsolation } from "./hosting/isolation.ts";
import { keepForOffline } from "./hosting/offline.ts";
import { openFirstNotebook } from "./share/routes.ts";
import { App } from "./shell/App.tsx";

async function start(): Promise<void> {
  await openFirstNotebook();
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  addEventListener("keydown", runShortcut);
  addEventListener("paste", openPasted, { capture: true });
  void keepForOffline();
}

void reloadForIsolation().then((isReloading) => (isReloading ? undefined : start()));
