import { Copy, Download, Ellipsis, Pencil, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import { closePanelIfCovering } from "../../shell/panels.ts";
import { showDialog } from "../../ui/dialogs.tsx";
import { download } from "../../ui/download.ts";
import { formatSize } from "../../ui/format-size.ts";
import type { MenuEntry } from "../../ui/Menu.tsx";
import { MenuButton } from "../../ui/MenuButton.tsx";
import { toast } from "../../ui/toast.ts";
import { causeOf } from "../database.ts";
import { downloadScript } from "../downloads.ts";
import { newNotebook, openNotebook } from "../notebooks.ts";
import type { StoredNotebook, UnreadableNotebook } from "../record.ts";
import { useStorage } from "../state.ts";
import { ageOf, countOf, openingOf, sizeOf, titleOf } from "./describe.ts";
import { deleteNotebook, duplicateNotebook, readShelf, renameNotebook, type Shelf } from "./manage.ts";
import { DeleteDialog, RenameDialog } from "./NotebookDialogs.tsx";
import "./notebooks.css";

/** Does something to a notebook, says if that fails, and lists the notebooks again. */
type Act = (verb: string, action: () => Promise<void>) => Promise<void>;

export function NotebooksPanel(): ReactNode {
  const [shelf, setShelf] = useState<Shelf | { readonly failure: string } | null>(null);
  const openId = useStorage((state) => state.id);
  const refresh = useCallback(() => readShelf().then(setShelf, (error) => setShelf({ failure: causeOf(error) })), []);

  useEffect(() => {
    void refresh();
    // Another tab may have changed them meanwhile.
    addEventListener("focus", refresh);
    const unsubscribe = useStorage.subscribe(({ saving, failure }) => (saving !== "saving" || failure) && refresh());
    return () => {
      removeEventListener("focus", refresh);
      unsubscribe();
    };
  }, [refresh]);

  const act: Act = async (verb, action) => {
    await action().catch((error) => toast(`Could not ${verb} the notebook: ${causeOf(error)}.`, { isError: true }));
    await refresh();
  };

  return (
    <div className="notebooks-panel">
      <button type="button" className="button" onClick={() => newNotebook().then(closePanelIfCovering)}>
        <Plus /> New notebook
      </button>
      {shelf && "failure" in shelf && <p className="panel-note">The notebooks cannot be listed: {shelf.failure}.</p>}
      {shelf && "notebooks" in shelf && (
        <>
          <ul>
            {shelf.notebooks.map((notebook) => (
              <NotebookRow key={notebook.id} notebook={notebook} isOpen={notebook.id === openId} act={act} />
            ))}
            {shelf.unreadable.map((notebook) => (
              <UnreadableRow key={notebook.id} notebook={notebook} act={act} />
            ))}
          </ul>
          <p className="panel-note">
            {shelf.notebooks.length === 0 && "None yet. "}
            Notebooks are saved as you type, with their files, in this browser only. Download those that you need to
            keep.
          </p>
        </>
      )}
    </div>
  );
}

function deleteItem(id: string, title: string, act: Act): MenuEntry {
  const onDelete = (): void => void act("delete", () => deleteNotebook(id));
  const run = (): void => showDialog((close) => <DeleteDialog title={title} onDelete={onDelete} onClose={close} />);
  return { label: "Delete…", icon: Trash2, run };
}

function NotebookRow({ notebook, isOpen, act }: { notebook: StoredNotebook; isOpen: boolean; act: Act }): ReactNode {
  const { id, files } = notebook;
  const title = titleOf(notebook);
  const open = async (): Promise<void> => {
    if (!isOpen) await act("open", () => openNotebook(id));
    closePanelIfCovering();
  };
  const onRename = (name: string): void => void act("rename", () => renameNotebook(id, name));
  const rename = (): void =>
    showDialog((close) => <RenameDialog title={notebook.title} onRename={onRename} onClose={close} />);
  const items = (): MenuEntry[] => [
    { label: "Rename…", icon: Pencil, run: rename },
    { label: "Duplicate", icon: Copy, run: () => act("duplicate", () => duplicateNotebook(id)) },
    { label: "Download as .R", icon: Download, run: () => downloadScript(notebook) },
    "separator",
    deleteItem(id, title, act),
  ];
  return (
    <li>
      <button type="button" className="notebook-entry" aria-current={isOpen} onClick={open}>
        <span title={title}>{title}</span>
        {notebook.title === "" && <code>{openingOf(notebook)}</code>}
        <small>
          {ageOf(notebook, Date.now())} · {files.length > 0 && `${countOf(files.length, "file")} · `}
          {formatSize(sizeOf(notebook))}
        </small>
      </button>
      <MenuButton label={`Actions for ${title}`} items={items}>
        <Ellipsis />
      </MenuButton>
    </li>
  );
}

function UnreadableRow({ notebook, act }: { notebook: UnreadableNotebook; act: Act }): ReactNode {
  const { id, problem, record } = notebook;
  const { title: storedTitle } = Object(record);
  const title = typeof storedTitle === "string" && storedTitle !== "" ? storedTitle : "Unreadable notebook";
  const save = (): void => download("notebook.json", new Blob([JSON.stringify(record, null, 2)]));
  const items = (): MenuEntry[] => [
    { label: "Download as JSON", icon: Download, run: save },
    deleteItem(id, title, act),
  ];
  return (
    <li>
      <div className="notebook-entry" data-unreadable>
        <span title={title}>{title}</span>
        <small>{problem === "newer" ? "Saved by a newer version of Bracket" : "Damaged, and cannot be opened"}</small>
      </div>
      <MenuButton label={`Actions for ${title}`} items={items}>
        <Ellipsis />
      </MenuButton>
    </li>
  );
}
