import {
  type FocusEvent,
  type KeyboardEvent,
  lazy,
  type ReactNode,
  type Ref,
  useImperativeHandle,
  useRef,
} from "react";
import type { EditorHandle } from "../../editor/Editor.tsx";
import { Boundary } from "../../ui/Boundary.tsx";
import { editAt } from "../arrange.ts";
import { type Cell, focusCellAt, positionOf, updateCell } from "../store.ts";

const Prose = lazy(async () => ({ default: (await import("./Prose.tsx")).Prose }));

interface Props {
  readonly cell: Cell;
  readonly editor: Ref<EditorHandle>;
}

/** A Markdown cell's text: rendered, unless its editor has the focus. */
export function MarkdownInput({ cell, editor }: Props): ReactNode {
  return cell.isEditing ? <Source cell={cell} editor={editor} /> : <Rendered cell={cell} />;
}

function Rendered({ cell: { id, code } }: { cell: Cell }): ReactNode {
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Enter on the cell and its Edit button do the same
    <div className="markdown-view" onDoubleClick={() => editAt(positionOf(id))}>
      {code.trim() === "" ? (
        <p className="markdown-plain">Double-click to write Markdown</p>
      ) : (
        <Boundary what="This text" fallback={<p className="markdown-plain">{code}</p>}>
          <Prose text={code} />
        </Boundary>
      )}
    </div>
  );
}

function Source({ cell: { id, code }, editor }: Props): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);

  useImperativeHandle(editor, () => ({
    focus() {
      area.current?.setSelectionRange(code.length, code.length);
      area.current?.focus();
    },
  }));

  const finish = ({ currentTarget }: FocusEvent): void => {
    // It stays the active element when the whole window loses the focus.
    const render = (): void => {
      if (document.activeElement !== currentTarget) updateCell(id, { isEditing: false });
    };
    // Rendering moves what is below, which must not slip from under a click.
    if (document.body.matches(":active")) afterClick(render);
    else render();
  };
  const leave = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const { selectionStart, selectionEnd } = event.currentTarget;
    if (event.shiftKey || event.nativeEvent.isComposing) return;
    const isLeaving =
      (event.key === "ArrowUp" && selectionEnd === 0) || (event.key === "ArrowDown" && selectionStart === code.length);
    if (isLeaving && focusCellAt(positionOf(id) + (event.key === "ArrowUp" ? -1 : 1))) event.preventDefault();
  };
  return (
    <div className="markdown-editor" data-text={code}>
      <textarea
        ref={area}
        aria-label="Markdown"
        placeholder="Write Markdown, then Shift+Enter"
        rows={1}
        value={code}
        onChange={({ target }) => updateCell(id, { code: target.value })}
        onBlur={finish}
        onKeyDown={leave}
      />
    </div>
  );
}

function afterClick(action: () => void): void {
  const waiting = new AbortController();
  const end = (): void => {
    waiting.abort();
    setTimeout(action);
  };
  for (const type of ["mouseup", "dragend", "keyup"])
    addEventListener(type, end, { capture: true, signal: waiting.signal });
}
