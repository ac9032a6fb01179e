import { type FormEvent, type ReactNode, useId, useRef, useState } from "react";
import { UNTITLED } from "../../notebook/document.ts";
import { Dialog } from "../../ui/Dialog.tsx";

interface RenameProps {
  readonly title: string;
  readonly onRename: (title: string) => void;
  readonly onClose: () => void;
}

export function RenameDialog({ title, onRename, onClose }: RenameProps): ReactNode {
  const [text, setText] = useState(title);
  const formId = useId();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    onClose();
    onRename(text.trim());
  };
  return (
    <Dialog
      title="Rename notebook"
      onClose={onClose}
      actions={
        <>
          <button type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" form={formId} className="button primary">
            Rename
          </button>
        </>
      }
    >
      <form id={formId} onSubmit={submit}>
        <label className="field">
          Name
          <input
            className="input"
            value={text}
            placeholder={UNTITLED}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
      </form>
    </Dialog>
  );
}

interface DeleteProps {
  readonly title: string;
  readonly onDelete: () => void;
  readonly onClose: () => void;
}

export function DeleteDialog({ title, onDelete, onClose }: DeleteProps): ReactNode {
  const cancel = useRef<HTMLButtonElement>(null);
  const confirm = (): void => {
    onClose();
    onDelete();
  };
  return (
    <Dialog
      title={`Delete “${title}”?`}
      description="Its cells and the browser’s copies of its files are deleted for good. Files on your disk stay as they are."
      initialFocus={cancel}
      onClose={onClose}
      actions={
        <>
          <button ref={cancel} type="button" className="button" onClick={onClose}>
            Cancel
          </button>
          <button type="button" className="button primary delete-notebook" onClick={confirm}>
            Delete
          </button>
        </>
      }
    />
  );
}
