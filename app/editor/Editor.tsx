import { type Diagnostic, linter, setDiagnostics } from "@codemirror/lint";
import { EditorView } from "@codemirror/view";
import { type ReactNode, type Ref, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from "react";
import type { CellError } from "../../engine/workspace/protocol.ts";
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

/** The message stands under the cell already. */
const underlineOnly = linter(null, { tooltipFilter: () => [] });

export function Editor({ code, actions, error, ref }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const [config] = useState(() => ({ doc: code, extensions: [editorExtensions(actions), underlineOnly] }));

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
    const current = view.current;
    current?.dispatch(setDiagnostics(current.state, diagnosticsOf(error, current.state.doc.length)));
  }, [error]);

  return <div className="editor" ref={parent} data-blank={code === "" || undefined} />;
}

function diagnosticsOf(error: CellError | null, codeLength: number): Diagnostic[] {
  if (!error?.range) return [];
  const to = Math.min(error.range.end, codeLength);
  // An error at the very end of the code has no width of its own.
  const from = Math.max(0, Math.min(error.range.start, to - 1));
  return [{ from, to, severity: "error", message: error.message }];
}
