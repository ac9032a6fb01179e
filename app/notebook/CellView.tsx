import { Clock, Loader, Play } from "lucide-react";
import { type FocusEvent, memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { Editor, type EditorHandle } from "../editor/Editor.tsx";
import type { EditorActions } from "../editor/extensions.ts";
import { PreviewSlot } from "../editor/preview/PreviewSlot.tsx";
import { StackOffers } from "../files/StackOffers.tsx";
import { IconButton } from "../shell/IconButton.tsx";
import { CellActions } from "./CellActions.tsx";
import { FileNotes } from "./FileNotes.tsx";
import { ChangeLines } from "./history/ChangeLines.tsx";
import { StaleMark } from "./history/Stale.tsx";
import { whyStale } from "./history/stale.ts";
import { MarkdownInput } from "./markdown/MarkdownInput.tsx";
import { Outputs } from "./Outputs.tsx";
import { ProgressBar } from "./ProgressBar.tsx";
import { runAndAdvance } from "./run-selected.ts";
import { runCells } from "./runner.ts";
import { markSelected, useSelection } from "./selection.ts";
import { type Cell, type CellId, focusCellAt, positionOf, updateCell, useNotebook } from "./store.ts";

const ACTIVITY_ICONS = { idle: Play, queued: Clock, running: Loader };

function actionsFor(id: CellId): EditorActions {
  return {
    onChange: (code) => updateCell(id, { code }),
    onRun: () => runCells([id]),
    onRunAndAdvance: () => {
      markSelected(id);
      runAndAdvance();
    },
    onLeave: (step) => focusCellAt(positionOf(id) + step),
  };
}

function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.max(1, Math.round(milliseconds))} ms`;
  return `${(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 2 : 1)} s`;
}

/** A result pushes down the cell that Shift+Enter has moved to. The page follows, unless the user has scrolled away. */
function keepNextCellInView(input: HTMLElement): void {
  const { top, bottom } = input.getBoundingClientRect();
  if (bottom > 0 && top < innerHeight) revealNextIfFocused(input);
}

function revealNextIfFocused(input: HTMLElement): void {
  const next = input.closest(".cell")?.nextElementSibling;
  next?.querySelector(":scope:focus > .cell-input, .cell-input:focus-within")?.scrollIntoView({ block: "nearest" });
}

/** The selection follows the focus. One of several cells lasts while it grows, and while its buttons are used. */
function followFocus({ target, currentTarget }: FocusEvent, id: CellId): void {
  const { head, several } = useSelection.getState();
  const lasts = several.has(id) && (target === currentTarget ? head === id : target.closest(".cell-actions, .menu"));
  if (!lasts) markSelected(id);
}

export const CellView = memo(function CellView({ cell, number }: { cell: Cell; number: number }): ReactNode {
  const { id, kind, code, activity, progress, result, notes, stacks } = cell;
  const staleReason = whyStale(cell);
  const editor = useRef<EditorHandle>(null);
  const input = useRef<HTMLDivElement>(null);
  const focusTarget = useNotebook((notebook) => (notebook.focusRequest === id ? notebook.focusTarget : null));
  const isOneOfSeveral = useSelection(({ several }) => several.has(id));

  useLayoutEffect(() => {
    if (focusTarget === null) return;
    if (focusTarget === "editor" && editor.current) editor.current.focus();
    else input.current?.parentElement?.focus({ preventScroll: true });
    input.current?.scrollIntoView({ block: "nearest" });
    useNotebook.setState({ focusRequest: null, focusTarget: "editor" });
  }, [focusTarget]);

  useLayoutEffect(() => {
    if (result?.milliseconds != null) keepNextCellInView(input.current as HTMLElement);
  }, [result?.milliseconds]);

  useLayoutEffect(() => {
    if (stacks.length > 0) revealNextIfFocused(input.current as HTMLElement);
  }, [stacks]);

  return (
    <section
      className="cell"
      tabIndex={-1}
      aria-label={`Cell ${number}`}
      aria-busy={activity !== "idle"}
      data-id={id}
      data-kind={kind}
      data-activity={activity}
      data-selected={isOneOfSeveral || undefined}
      onFocus={(event) => followFocus(event, id)}
    >
      <div className="cell-input" ref={input}>
        {kind === "markdown" ? (
          <MarkdownInput cell={cell} editor={editor} />
        ) : (
          <>
            <IconButton
              className="cell-run"
              icon={ACTIVITY_ICONS[activity]}
              label="Run cell"
              onClick={() => runCells([id])}
            />
            <Editor
              ref={editor}
              code={code}
              actions={actionsFor(id)}
              error={result?.code === code ? result.error : null}
            />
          </>
        )}
        {staleReason !== null && <StaleMark reason={staleReason} />}
        {staleReason === null && activity === "idle" && result?.milliseconds != null && (
          <span className="cell-time">{formatDuration(result.milliseconds)}</span>
        )}
        {activity === "running" && <ProgressBar label={progress?.label ?? "Running"} fraction={progress?.fraction} />}
      </div>
      <CellActions id={id} kind={kind} />
      {kind === "code" && <PreviewSlot cell={cell} input={input} />}
      {notes.length > 0 && <FileNotes cell={cell} />}
      <ChangeLines id={id} />
      {result && <Outputs result={result} />}
      {stacks.length > 0 && <StackOffers cell={cell} />}
    </section>
  );
});
