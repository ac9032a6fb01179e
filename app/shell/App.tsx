import { type ChangeEvent, type ReactNode, useRef } from "react";
import { Notebook } from "../notebook/Notebook.tsx";
import { openFiles } from "../notebook/open-files.ts";
import { useNotebook } from "../notebook/store.ts";
import { DropOverlay } from "./DropOverlay.tsx";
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
  const chooseFiles = (): void => fileInput.current?.click();
  return (
    <>
      <div className="top">
        <Toolbar onChooseFiles={chooseFiles} />
        <EngineBanner />
      </div>
      <main>
        {isNew && <Welcome onChooseFiles={chooseFiles} />}
        <Notebook />
      </main>
      <input ref={fileInput} type="file" multiple hidden aria-label="Files to open" onChange={openChosen} />
      <DropOverlay />
    </>
  );
}
