import { StateEffect } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { type ReactNode, type Ref, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from "react";
import type { CellError } from "../../engine/workspace/protocol.ts";
import { useAssistance } from "./assistance.ts";
import { setErrorRange } from "./error-range.ts";
import { type EditorActions, editorExtensions } from "./extensions.ts";

export interface EditorHandle {
  focus(): void;
}

interface Props {
  readonly code: string;
  /** Read once. */
  readonly actions: EditorActions;
  /** An error in the text as it is now. */
  readonly error: CellError | null;
  readonly ref: Ref<EditorHandle>;
}

export function Editor({ code, actions, error, ref }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [config] = useState(() => ({ doc: code, extensions: editorExtensions(actions) }));
  const assistance = useAssistance();

  useLayoutEffect(() => {
    const created = new EditorView({ ...config, parent: parent.current ?? undefined });
    view.current = created;
    return () => created.destroy();
  }, [config]);

  useLayoutEffect(() => {
    const current = view.current as EditorView;
    const { doc } = current.state;
    if (doc.toString() !== code) current.dispatch({ changes: { from: 0, to: doc.length, insert: code } });
  }, [code]);

  useImperativeHandle(ref, () => ({ focus: () => view.current?.focus() }), []);

  useEffect(() => {
    view.current?.dispatch({ effects: setErrorRange.of(error?.range ?? null) });
  }, [error]);

  useEffect(() => {
    if (assistance) view.current?.dispatch({ effects: StateEffect.appendConfig.of(assistance.forCell) });
  }, [assistance]);

  return <div className="editor" ref={parent} data-blank={code === "" || undefined} />;
}
