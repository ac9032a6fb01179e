import { Telescope } from "lucide-react";
import { type ReactNode, useDeferredValue, useRef } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { ChartButton } from "../charts/ChartButton.tsx";
import { openExplorer } from "../explorer/open-explorer.ts";
import { explorerMenu } from "./explorer-menu.ts";
import { Grid, type GridHandle } from "./Grid.tsx";
import { FOOTER_HEIGHT, MAX_BODY_HEIGHT, ROW_HEIGHT, SUMMARY_HEIGHT, TITLE_HEIGHT } from "./geometry.ts";
import type { GridHooks } from "./hooks.ts";
import { ItemPanel } from "./ItemPanel.tsx";
import { FEW_ROWS } from "./use-grid.ts";
import { useItem } from "./use-item.ts";
import { counted } from "./wording.ts";

const MAX_COLUMNS_AT_ONCE = 500;

function likelyHeight(rowCount: number): number {
  const header = TITLE_HEIGHT + (rowCount > FEW_ROWS ? SUMMARY_HEIGHT : 0);
  return header + Math.min(rowCount * ROW_HEIGHT, MAX_BODY_HEIGHT) + FOOTER_HEIGHT;
}

interface Props extends GridHooks {
  readonly table: TableView;
  readonly isDetached: boolean;
}

/** A grid with its caption, and the list cell that is open under it. */
export function TableOutput({ table, isDetached, ...hooks }: Props): ReactNode {
  const { name, rowCount, columns } = table;
  const grid = useRef<GridHandle>(null);
  const opened = useItem(table, isDetached);
  // The task that brings thousands of columns has enough to do. Their grid is drawn after it, in slices.
  const isDue = useDeferredValue(true, columns.length <= MAX_COLUMNS_AT_ONCE);
  if (!isDue) return <div style={{ height: likelyHeight(rowCount) }} />;
  const close = (): void => {
    opened.goTo([]);
    grid.current?.focus();
  };
  const caption = (
    <>
      {name !== null && <code>{name}</code>}
      <span>
        {counted(rowCount, "row")} × {counted(columns.length, "column")}
      </span>
      {isDetached && <span className="outdated">From before the restart: run the cell again</span>}
    </>
  );
  const actions = !hooks.fillsParent && (
    <>
      <ChartButton table={table} />
      <button type="button" className="button quiet" onClick={() => openExplorer(table)}>
        <Telescope />
        Explore
      </button>
    </>
  );
  return (
    <div className="table-and-item" data-fills={hooks.fillsParent || undefined}>
      <figure className="table-output" data-detached={isDetached || undefined}>
        <Grid
          headerMenu={(column) => explorerMenu(table, column)}
          {...hooks}
          ref={grid}
          table={table}
          isDetached={isDetached}
          opened={opened.path.at(0)}
          onOpen={(cell) => opened.goTo([cell])}
          caption={caption}
          actions={actions}
        />
      </figure>
      {opened.path.length > 0 && <ItemPanel rootName={name ?? "Result"} opened={opened} onClose={close} />}
    </div>
  );
}
