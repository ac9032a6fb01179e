import type { ReactNode } from "react";
import { Palette } from "../commands/Palette.tsx";
import { ExplorerHost } from "../explorer/ExplorerHost.tsx";
import { DropOverlay } from "../files/DropOverlay.tsx";
import { WelcomeGallery } from "../help/demos/Gallery.tsx";
import { Notebook } from "../notebook/Notebook.tsx";
import { useNotebook } from "../notebook/store.ts";
import { StorageBanners } from "../storage/StorageBanners.tsx";
import { Boundary } from "../ui/Boundary.tsx";
import { Dialogs } from "../ui/dialogs.tsx";
import { Toasts } from "../ui/Toasts.tsx";
import { EngineBanner } from "./EngineBanner.tsx";
import { FileInput } from "./FileInput.tsx";
import { Sidebar } from "./Sidebar.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { Welcome } from "./Welcome.tsx";
import "./shell.css";

export function App(): ReactNode {
  const isNew = useNotebook(({ cells }) => cells.length === 1 && cells[0].kind === "code" && cells[0].result === null);
  return (
    <>
      <ExplorerHost>
        <Toolbar />
        <div className="frame">
          <Sidebar />
          <main className="page">
            <div className="banners">
              <EngineBanner />
              <StorageBanners />
            </div>
            <div className="sheet" data-new={isNew || undefined}>
              {isNew && <Welcome />}
              <Boundary what="The notebook">
                <Notebook />
              </Boundary>
              {isNew && <WelcomeGallery />}
            </div>
          </main>
        </div>
      </ExplorerHost>
      <FileInput />
      <DropOverlay />
      <Palette />
      <Dialogs />
      <Toasts />
    </>
  );
}
