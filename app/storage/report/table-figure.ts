import type { TableView, TableWindow } from "../../../engine/workspace/protocol.ts";
import { engine } from "../../engine/engine.ts";
import { type Html, html } from "./html.ts";

const MAX_ROWS = 50;
const MAX_COLUMNS = 40;

/** Where the engine is busy or has been restarted, only the corner that the page holds is to be had. */
export async function tableFigure(table: TableView, canRead: boolean): Promise<Html> {
  const area = { rows: { start: 0, end: MAX_ROWS }, columns: { start: 0, end: MAX_COLUMNS } };
  const { cells, rowNames }: TableWindow = canRead
    ? await engine.call("readWindow", table.handle, area, table.path).catch(() => table.corner)
    : table.corner;
  const columns = table.columns.slice(0, Math.min(cells.length, MAX_COLUMNS));
  const rowCount = Math.min(cells[0]?.length ?? 0, MAX_ROWS);
  const classOf = (column: number): string => (columns[column].isNumeric ? "numeric" : "text");
  const titles = columns.map(
    ({ name, type }, column) => html`<th scope="col" class="${classOf(column)}">${name}<small>${type}</small></th>`,
  );
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const values = columns.map((_, column) => {
      const value = cells[column][row];
      return html`<td class="${classOf(column)}${value === null && " missing"}">${value ?? "NA"}</td>`;
    });
    return html`<tr><th scope="row">${rowNames?.[row] ?? row + 1}</th>${values}</tr>\n`;
  });
  const extent = [share(rowCount, table.rowCount, "row"), share(columns.length, table.columns.length, "column")];
  return html`<figure tabindex="0"><table><thead><tr><td></td>${titles}</tr></thead>
<tbody>${rows}</tbody></table>
<figcaption>${table.name !== null && `${table.name}: `}${extent.join(", ")}</figcaption></figure>`;
}

function share(shown: number, all: number, noun: string): string {
  const whole = `${all.toLocaleString("en")} ${noun}${all === 1 ? "" : "s"}`;
  return shown < all ? `first ${shown} of ${whole}` : whole;
}
