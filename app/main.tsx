import "@fontsource-variable/inter/wght.css";
import "@fontsource-variable/jetbrains-mono/wght.css";
import "./shell/theme.css";
import "./shell/controls.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { openNamedFiles } from "./notebook/open-files.ts";
import { App } from "./shell/App.tsx";

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
void openNamedFiles();
