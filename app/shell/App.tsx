import { type ChangeEvent, type ReactNode, useRef, useState } from "react";
import { DropOverlay } from "../files/DropOverlay.tsx";
import { FilesPanel } from "../files/FilesPanel.tsx";
import { openFiles } from "../files/open-files.ts";
import { Notebook } from "../notebook/Notebook.tsx";
import { useNotebook } from "../notebook/store.ts";
import { EngineBanner } from "./EngineBanner.tsx";
import { Toolbar } from "./Toolbar.tsx";
import { Welcome } from "./Welcome.tsx";
import "./shell.css";

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  void openFiles([...(target.files ?? [])]);
  // Otherwise choosing the same file again would be no change.
  target.value = "";
}

export function App(): ReactNode {
  const fileInput = useRef<HTMLInputElement>(null);
  const isNew = useNotebook(({ cells }) => cells.length === 1 && cells[0].result === null);
  const [showsFiles, setShowsFiles] = useState(false);
  const chooseFiles = (): void => fileInput.current?.click();
  return (
    <>
      <div className="top">
        <Toolbar onChooseFiles={chooseFiles} showsFiles={showsFiles} onToggleFiles={() => setShowsFiles(!showsFiles)} />
        <EngineBanner />
        {showsFiles && <FilesPanel onClose={() => setShowsFiles(false)} />}
      </div>
      <div className="page">
        <main>
          {isNew && <Welcome onChooseFiles={chooseFiles} />}
          <Notebook />
        </main>
      </div>
      <input ref={fileInput} type="file" multiple hidden aria-label="Files to open" onChange={openChosen} />
      <DropOverlay />
    </>
  );
}
