import { type KeyboardEvent, type ReactNode, useState } from "react";
import type { ExactCell } from "../../../engine/workspace/protocol.ts";
import { engine } from "../../engine/engine.ts";
import { type Answer, useAnswer } from "../../engine/use-answer.ts";
import { CopyButton } from "../../shell/CopyButton.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Popover } from "../../ui/Popover.tsx";
import type { Place } from "../selection.ts";
import { type GridModel, sourceOf } from "../use-grid.ts";
import { counted, grouped } from "../wording.ts";
import type { PopupProps } from "./GridPopup.tsx";

/** Laying out more at once would hold up the page. */
const PAGE_LENGTH = 50_000;

export function useExactCell(grid: GridModel, place: Place | null): Answer<ExactCell> {
  const { table } = grid;
  return useAnswer(place && table, () => engine.call("readCell", sourceOf(table), grid.cellAt(place as Place)));
}

function nameOf(grid: GridModel, place: Place): string {
  return `${grid.table.columns[grid.cellAt(place).column].name}, row ${grouped(place.row + 1)}`;
}

function Waiting({ failure }: { failure: string | null }): ReactNode {
  if (failure === null) return <p className="hint">Waiting for the engine…</p>;
  return (
    <p className="table-failure" role="alert">
      This value cannot be read: {failure}
    </p>
  );
}

export function ValueDialog({ grid, place }: PopupProps): ReactNode {
  const { value: cell, failure } = useExactCell(grid, place);
  const [length, setLength] = useState(PAGE_LENGTH);
  const text = cell?.text ?? null;
  const { isNumeric } = grid.table.columns[grid.cellAt(place).column];
  const note =
    text === null ? "A missing value" : isNumeric ? "At full precision" : counted(characterCount(text), "character");
  const actions = cell && (
    <>
      <span className="hint">{note}</span>
      {text !== null && text.length > length && (
        <button type="button" className="button" onClick={() => setLength(2 * length)}>
          Show more
        </button>
      )}
      {text !== null && <CopyButton label="Copy the value" text={text} />}
    </>
  );
  return (
    <Dialog title={nameOf(grid, place)} className="value-dialog" actions={actions} onClose={grid.closePopup}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <pre tabIndex={0} hidden={!cell}>
        {text === null ? <i>NA</i> : text.slice(0, length)}
      </pre>
      {!cell && <Waiting failure={failure} />}
    </Dialog>
  );
}

function characterCount(text: string): number {
  return text.replace(/[\uDC00-\uDFFF]/g, "").length;
}

export function CellEditor({ grid, place, anchor }: PopupProps): ReactNode {
  const { value: cell, failure } = useExactCell(grid, place);
  const [typed, setTyped] = useState<string | null>(null);
  const label = `Edit ${nameOf(grid, place)}`;
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.stopPropagation();
    if (event.shiftKey) return;
    event.preventDefault();
    grid.closePopup();
    grid.focus();
    if (cell && typed !== null && typed !== cell.text) grid.options.onEdit?.(cell, typed);
  };
  return (
    <Popover label={label} anchor={anchor} className="cell-editor" onClose={grid.closePopup}>
      {cell ? (
        <>
          <textarea
            ref={selectAll}
            className="input"
            rows={1}
            aria-label="New value"
            placeholder={cell.text === null ? "NA" : undefined}
            value={typed ?? cell.text ?? ""}
            onChange={({ target }) => setTyped(target.value)}
            onKeyDown={onKeyDown}
          />
          <p className="hint">Enter changes the table. Esc cancels.</p>
        </>
      ) : (
        <Waiting failure={failure} />
      )}
    </Popover>
  );
}

function selectAll(field: HTMLTextAreaElement | null): void {
  field?.focus({ preventScroll: true });
  field?.select();
}
