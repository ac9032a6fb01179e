import type { ReactNode } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { Grid } from "./Grid.tsx";
import "./grid.css";

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function TableOutput({ table, isDetached }: { table: TableView; isDetached: boolean }): ReactNode {
  const { name, rowCount, columns } = table;
  return (
    <figure className="table-output" data-detached={isDetached || undefined}>
      <Grid table={table} isDetached={isDetached} />
      <figcaption>
        {name !== null && <code>{name}</code>}
        <span>
          {counted(rowCount, "row")} × {counted(columns.length, "column")}
        </span>
        {isDetached && <span className="outdated">From before the restart: run the cell again</span>}
      </figcaption>
    </figure>
  );
}
