import { PencilLine, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { UNDO_BYTES } from "../../../engine/workspace/protocol.ts";
import { runCommand } from "../../commands/command.ts";
import { formatSize } from "../../ui/format-size.ts";
import { type CellId, focusCellAt, positionOf } from "../store.ts";
import { type Change, undo, useChanges } from "./changes.ts";
import "./history.css";

/** What a cell has changed by reference. If it ran twice, the first change shows once the second is undone. */
export function ChangeLines({ id }: { id: CellId }): ReactNode {
  const changes = useChanges(useShallow((all) => all.filter((change) => change.cell === id)));
  const standing = changes.findLast((change) => change.state !== "undone");
  const last = changes.at(-1);
  return [...new Set([standing, last])].map(
    (change) => change && <ChangeLine key={change.effects.run} change={change} />,
  );
}

function ChangeLine({ change }: { change: Change }): ReactNode {
  const { cell, effects, state } = change;
  const onUndo = async (): Promise<void> => {
    await runCommand({ title: "Undo", run: () => undo(change) });
    // The button is gone, and the focus with it.
    focusCellAt(positionOf(cell));
  };
  return (
    <div className="change-line" data-state={state} aria-live="polite">
      {state === "undone" ? <Undo2 /> : <PencilLine />}
      <div>
        {effects.changes.map(({ subject, phrases }) => (
          <p key={subject}>
            <code>{subject}</code>: {phrases.join(", ")}
          </p>
        ))}
      </div>
      {state === "undone" && <small>Undone</small>}
      {effects.isTooBig && <small>Too big to undo: over {formatSize(UNDO_BYTES)}</small>}
      {(state === "ready" || state === "waiting") && (
        <button
          type="button"
          className="button quiet"
          disabled={state === "waiting"}
          title={state === "waiting" ? "A later cell changed the same table. Undo that one first" : undefined}
          onClick={onUndo}
        >
          <Undo2 /> Undo
        </button>
      )}
    </div>
  );
}
