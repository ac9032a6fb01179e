import { Check, CircleAlert, Copy, Download } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { currentDocument } from "../notebook/document.ts";
import { fileNameFor } from "../storage/downloads.ts";
import { currentFiles } from "../storage/notebooks.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { download } from "../ui/download.ts";
import { messageOf } from "../ui/toast.ts";
import { FileChoice } from "./FileChoice.tsx";
import { writeBundle } from "./format/bundle.ts";
import type { Parcel } from "./format/parcel.ts";
import { LinkField } from "./LinkField.tsx";
import { namedPaths } from "./needed-files.ts";
import { useLink } from "./use-link.ts";
import "./share.css";

/** The notebook as the dialog found it, with all its files. A file that the code has written, it writes again. */
function takeStock(): Parcel & { readonly needed: readonly File[] } {
  const document = currentDocument();
  const all = currentFiles();
  const named = namedPaths(
    document,
    all.flatMap(({ path, isWritten }) => (isWritten ? [] : [path])),
  );
  const files = all.map(({ path, content }) => new File([content], path));
  return { document, files, needed: files.filter(({ name }) => named.includes(name)) };
}

export default function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [{ document, files, needed }] = useState(takeStock);
  const [chosen, setChosen] = useState<readonly File[]>([]);
  const parcel = useMemo(() => ({ document, files: chosen }), [document, chosen]);
  const link = useLink(parcel);
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const [packing, setPacking] = useState<AbortController | null>(null);
  useEffect(() => () => packing?.abort(), [packing]);

  const choose = (files: readonly File[]): void => {
    setChosen(files);
    setFailure(null);
    setPacking(null);
  };

  const copy = async (address: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(address);
      setCopied(address);
    } catch {
      input.current?.focus();
      setFailure("The browser refused to copy. The link is selected, so that you can copy it yourself.");
    }
  };

  const downloadBundle = async (): Promise<void> => {
    const controller = new AbortController();
    setPacking(controller);
    try {
      download(fileNameFor(document.title, "bracket"), await writeBundle(parcel, controller.signal));
    } catch (error) {
      if (controller.signal.aborted) return;
      setFailure(`No bundle can be made: ${messageOf(error)}.`);
    }
    setPacking(null);
  };

  const isCopied = link.kind === "ready" && link.address === copied;
  const hasLink = link.kind === "ready" || link.kind === "packing";
  const actions = (
    <>
      <button
        type="button"
        className={hasLink ? "button" : "button primary"}
        onClick={() => packing ?? downloadBundle()}
      >
        <Download /> {packing ? "Packing…" : "Download bundle"}
      </button>
      {hasLink && (
        <button
          type="button"
          className="button primary"
          disabled={link.kind !== "ready"}
          onClick={() => link.kind === "ready" && copy(link.address)}
        >
          {isCopied ? <Check /> : <Copy />} {isCopied ? "Copied" : "Copy link"}
        </button>
      )}
    </>
  );

  return (
    <Dialog
      title="Share this notebook"
      description="The link itself holds the notebook, so nothing is uploaded. Whoever opens it gets a copy, which runs."
      className="share-dialog"
      actions={actions}
      onClose={onClose}
    >
      {files.length > 0 && <FileChoice files={files} needed={needed} chosen={chosen} onChoose={choose} />}
      <LinkField link={link} input={input} />
      {failure && (
        <div className="callout error" role="alert">
          <CircleAlert />
          <p>{failure}</p>
        </div>
      )}
    </Dialog>
  );
}
