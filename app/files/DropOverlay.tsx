import { FileDown } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { openFiles } from "./open-files.ts";

/** Takes files that are dropped anywhere on the page. Dragged text is left to the editors. */
export function DropOverlay(): ReactNode {
  // Each element that a drag crosses has an enter and a leave of its own.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      handle?: (files: FileList) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        // An editor would paste the whole file.
        event.stopPropagation();
        handle?.(event.dataTransfer.files);
      };
      window.addEventListener(type, listener, { capture: true, signal: listening.signal });
    };
    onFiles("dragenter", () => setDepth((outer) => outer + 1));
    onFiles("dragleave", () => setDepth((inner) => Math.max(0, inner - 1)));
    onFiles("dragover");
    onFiles("drop", (files) => {
      setDepth(0);
      void openFiles([...files]);
    });
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className="drop-overlay">
      <FileDown />
      Drop to open
    </div>
  );
}
