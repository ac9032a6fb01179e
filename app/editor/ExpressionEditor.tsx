import { EditorState } from "@codemirror/state";
import { EditorView, keymap, placeholder } from "@codemirror/view";
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { forExpression } from "./assist/index.ts";
import { ownColumns } from "./assist/knowledge.ts";
import { editing } from "./editing.ts";
import "./expression-editor.css";

interface Props {
  /** Its accessible name. */
  readonly label: string;
  readonly value: string;
  /** What the expression can name, as in a query's `j`. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  onChange(value: string): void;
  /** Enter was pressed. Without this, Enter submits the form that the editor is in. */
  onSubmit?(): void;
}

const oneLine = EditorState.transactionFilter.of((transaction) => {
  const { newDoc } = transaction;
  if (newDoc.lines === 1) return transaction;
  const changes = { from: 0, to: newDoc.length, insert: newDoc.sliceString(0, newDoc.length, " ") };
  return [transaction, { changes, selection: transaction.newSelection, sequential: true }];
});

/** A field for one R expression over the columns of a table. */
export function ExpressionEditor(props: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);

  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    const submit = ({ dom }: EditorView): boolean => {
      if (latest.current.onSubmit) latest.current.onSubmit();
      else dom.closest("form")?.requestSubmit();
      return true;
    };
    const { value, label, autoFocus } = latest.current;
    const created = new EditorView({
      parent: parent.current ?? undefined,
      doc: value,
      selection: { anchor: value.length },
      extensions: [
        keymap.of([{ key: "Enter", run: submit, shift: submit }]),
        editing,
        forExpression,
        ownColumns.of(() => latest.current.columns),
        oneLine,
        placeholder(latest.current.placeholder ?? ""),
        EditorView.contentAttributes.of({ "aria-label": label, "aria-multiline": "false" }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && latest.current.onChange(state.doc.toString()),
        ),
      ],
    });
    view.current = created;
    if (autoFocus) created.focus();
    return () => created.destroy();
  }, []);

  useLayoutEffect(() => {
    const current = view.current as EditorView;
    const { doc } = current.state;
    if (doc.toString() === props.value) return;
    current.dispatch({
      changes: { from: 0, to: doc.length, insert: props.value },
      selection: { anchor: props.value.length },
    });
  }, [props.value]);

  return <div className="expression-editor" ref={parent} />;
}
