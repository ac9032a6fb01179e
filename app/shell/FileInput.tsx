import { type ChangeEvent, createRef, type ReactNode } from "react";
import { openFiles } from "../files/open-files.ts";

const input = createRef<HTMLInputElement>();

export function chooseFiles(): void {
  input.current?.click();
}

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  void openFiles([...(target.files ?? [])]);
  // Otherwise choosing the same file again would be no change.
  target.value = "";
}

/** The page's one file chooser. */
export function FileInput(): ReactNode {
  return <input ref={input} type="file" multiple hidden aria-label="Files to open" onChange={openChosen} />;
}
