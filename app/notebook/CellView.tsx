import { Clock, Loader, Play, Plus, Trash2 } from "lucide-react";
import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { Editor, type EditorHandle } from "../editor/Editor.tsx";
import type { EditorActions } from "../editor/extensions.ts";
import { StackOffers } from "../files/StackOffers.tsx";
import { IconButton } from "../shell/IconButton.tsx";
import { FileNotes } from "./FileNotes.tsx";
import { Outputs } from "./Outputs.tsx";
import { ProgressBar } from "./ProgressBar.tsx";
import { deleteCell, runCells } from "./runner.ts";
import { addCellAt, type Cell, type CellId, focusCellAt, positionOf, updateCell, useNotebook } from "./store.ts";

const ACTIVITY_ICONS = { idle: Play, queued: Clock, running: Loader };

function actionsFor(id: CellId): EditorActions {
  return {
    onChange: (code) => updateCell(id, { code }),
    onRun: () => runCells([id]),
    onRunAndAdvance: () => {
      runCells([id]);
      const next = positionOf(id) + 1;
      if (!focusCellAt(next)) addCellAt(next);
    },
    onLeave: (step) => focusCellAt(positionOf(id) + step),
  };
}

function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.max(1, Math.round(milliseconds))} ms`;
  return `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 1)} s`;
}

/** A result pushes down the editor that Shift+Enter has moved to. The page follows, unless the user has scrolled away. */
function keepNextEditorInView(input: HTMLElement): void {
  const { top, bottom } = input.getBoundingClientRect();
  if (bottom > 0 && top < innerHeight) revealFocusedEditor(input);
}

function revealFocusedEditor(input: HTMLElement): void {
  const next = input.closest(".cell")?.nextElementSibling?.querySelector(".cell-input:focus-within");
  next?.scrollIntoView({ block: "nearest" });
}

export const CellView = memo(function CellView({ cell, number }: { cell: Cell; number: number }): ReactNode {
  const { id, code, activity, progress, result, notes, stacks } = cell;
  const editor = useRef<EditorHandle>(null);
  const input = useRef<HTMLDivElement>(null);
  const wantsFocus = useNotebook((notebook) => notebook.focusRequest === id);

  useLayoutEffect(() => {
    if (!wantsFocus) return;
    editor.current?.focus();
    input.current?.scrollIntoView({ block: "nearest" });
    useNotebook.setState({ focusRequest: null });
  }, [wantsFocus]);

  useLayoutEffect(() => {
    if (result?.milliseconds != null) keepNextEditorInView(input.current as HTMLElement);
  }, [result?.milliseconds]);

  useLayoutEffect(() => {
    if (stacks.length > 0) revealFocusedEditor(input.current as HTMLElement);
  }, [stacks]);

  return (
    <section className="cell" aria-label={`Cell ${number}`} aria-busy={activity !== "idle"} data-activity={activity}>
      <div className="cell-input" ref={input}>
        <IconButton
          className="cell-run"
          icon={ACTIVITY_ICONS[activity]}
          label="Run cell"
          onClick={() => runCells([id])}
        />
        <Editor ref={editor} code={code} actions={actionsFor(id)} error={result?.code === code ? result.error : null} />
        {activity === "idle" && result?.milliseconds != null && (
          <span className="cell-time">{formatDuration(result.milliseconds)}</span>
        )}
        <div className="cell-actions">
          <IconButton icon={Plus} label="Add cell below" onClick={() => addCellAt(positionOf(id) + 1)} />
          <IconButton icon={Trash2} label="Delete cell" onClick={() => deleteCell(id)} />
        </div>
        {activity === "running" && <ProgressBar label={progress?.label ?? "Running"} fraction={progress?.fraction} />}
      </div>
      {notes.length > 0 && <FileNotes cell={cell} />}
      {result && <Outputs result={result} />}
      {stacks.length > 0 && <StackOffers cell={cell} />}
    </section>
  );
});
