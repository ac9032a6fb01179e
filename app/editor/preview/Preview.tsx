import { type ReactNode, type RefObject, useLayoutEffect, useRef } from "react";
import type { TableView } from "../../../engine/workspace/protocol.ts";
import { toast } from "../../ui/toast.ts";
import { togglePreview } from "./setting.ts";
import { usePreview } from "./use-preview.ts";
import "./preview.css";

const MAX_ROWS = 5;

export function Preview({ code, input }: { code: string; input: RefObject<HTMLElement | null> }): ReactNode {
  const glimpse = usePreview(code, input);
  const figure = useRef<HTMLElement>(null);

  // The query in words hangs from the editor's edge. Each new preview leaves room for it.
  useLayoutEffect(() => {
    const hint = input.current?.querySelector<HTMLElement>(".query-hint p");
    if (glimpse && hint) figure.current?.style.setProperty("margin-top", `${hint.offsetHeight - 3}px`);
  }, [glimpse, input]);

  useLayoutEffect(() => {
    if (input.current && figure.current && glimpse) reveal(figure.current, input.current);
  }, [glimpse, input]);

  if (!glimpse) return null;
  const isCurrent = glimpse.code === code;
  const turnOff = (): void => {
    togglePreview();
    input.current?.querySelector<HTMLElement>(".cm-content")?.focus();
    toast("Previews are off. The command “Preview while typing” turns them on again.");
  };
  return (
    <figure ref={figure} className="query-preview" aria-label="Preview" data-outdated={!isCurrent || undefined}>
      <figcaption>
        <strong>Preview</strong>
        {glimpse.kind === "table" && <span>{sizeOf(glimpse.table)}</span>}
        <span className="query-preview-remark">{isCurrent ? "Shift+Enter runs it" : "before the last edit"}</span>
        <button type="button" onClick={turnOff}>
          Turn off
        </button>
      </figcaption>
      {glimpse.kind === "table" ? (
        <FirstRows table={glimpse.table} />
      ) : (
        <samp>{glimpse.text.trimEnd().split("\n", MAX_ROWS).join("\n")}</samp>
      )}
    </figure>
  );
}

/** Scrolls to a preview at the foot of the screen, unless that would take any of its code out of view. */
function reveal(preview: HTMLElement, input: HTMLElement): void {
  const { top, bottom } = input.getBoundingClientRect();
  const screenHeight = visualViewport?.height ?? innerHeight;
  const isInView = top > 0 && bottom < screenHeight;
  if (isInView && preview.getBoundingClientRect().bottom - top < screenHeight / 2)
    preview.scrollIntoView({ block: "nearest" });
}

function sizeOf({ rowCount, columns }: TableView): string {
  const rows = `${rowCount.toLocaleString("en")} ${rowCount === 1 ? "row" : "rows"}`;
  const size = `${rows} × ${columns.length.toLocaleString("en")} ${columns.length === 1 ? "column" : "columns"}`;
  return rowCount > MAX_ROWS ? `first ${MAX_ROWS} of ${size}` : size;
}

function FirstRows({ table: { columns, corner, rowCount } }: { table: TableView }): ReactNode {
  const places = corner.cells.map((_cells, place) => place);
  const rows = Array.from({ length: Math.min(MAX_ROWS, rowCount) }, (_none, row) => row);
  return (
    <table>
      <thead>
        <tr>
          {places.map((place) => (
            <th key={place} scope="col" data-numeric={columns[place].isNumeric || undefined}>
              {columns[place].name} <small>{columns[place].type}</small>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row}>
            {places.map((place) => (
              <td key={place} data-numeric={columns[place].isNumeric || undefined}>
                {corner.cells[place][row] ?? <i>NA</i>}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
