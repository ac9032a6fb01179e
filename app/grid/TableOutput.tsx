import { type ReactNode, useRef } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { Grid, type GridHandle } from "./Grid.tsx";
import { ItemPanel } from "./ItemPanel.tsx";
import { useItem } from "./use-item.ts";
import "./grid.css";

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function TableOutput({ table, isDetached }: { table: TableView; isDetached: boolean }): ReactNode {
  const { name, rowCount, columns } = table;
  const grid = useRef<GridHandle>(null);
  const opened = useItem(table, isDetached);
  const close = (): void => {
    opened.goTo([]);
    grid.current?.focus();
  };
  return (
    <div className="table-and-item">
      <figure className="table-output" data-detached={isDetached || undefined}>
        <Grid
          ref={grid}
          table={table}
          isDetached={isDetached}
          opened={opened.path.at(0)}
          onOpen={(cell) => opened.goTo([cell])}
        />
        <figcaption>
          {name !== null && <code>{name}</code>}
          <span>
            {counted(rowCount, "row")} × {counted(columns.length, "column")}
          </span>
          {isDetached && <span className="outdated">From before the restart: run the cell again</span>}
        </figcaption>
      </figure>
      {opened.path.length > 0 && <ItemPanel rootName={name ?? "Result"} opened={opened} onClose={close} />}
    </div>
  );
}
