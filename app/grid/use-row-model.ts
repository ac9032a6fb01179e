import {
  columnResizingFeature,
  columnSizingFeature,
  createColumnHelper,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { useMemo } from "react";
import type { Lane } from "./use-column-scroll.ts";
import { MIN_WIDTH, sizingKey } from "./use-columns.ts";
import type { GridModel } from "./use-grid.ts";
import type { HeldRows } from "./use-window.ts";
import { grouped } from "./wording.ts";

/** `null` is NA, and `undefined` a cell that has not arrived. */
export type CellText = string | null | undefined;

export interface DrawnRow {
  readonly row: number;
  readonly label: string;
  textIn(lane: Lane): CellText;
}

interface RowModel {
  readonly rows: readonly DrawnRow[];
  resizeHandler(lane: Lane): (event: unknown) => void;
}

interface RowData {
  readonly row: number;
  readonly held: HeldRows;
}

const features = tableFeatures({ columnSizingFeature, columnResizingFeature });
const columnHelper = createColumnHelper<typeof features, RowData>();

/** The table model costs an object for each row and column, so it gets only those in view. */
export function useRowModel({ columns, across, visibleRows: { start, end }, held }: GridModel): RowModel {
  const lanes = [...across.fixed, ...across.scrolled];
  const keyOf = ({ position }: Lane): string => sizingKey(columns.ids[position]);
  const data = useMemo(
    () => Array.from({ length: end - start }, (_, i) => ({ row: start + i, held })),
    [held, start, end],
  );
  // biome-ignore lint/correctness/useExhaustiveDependencies: these decide the lanes, which are made anew at each render
  const definitions = useMemo(
    () =>
      columnHelper.columns(
        lanes.map((lane) =>
          columnHelper.accessor(({ row, held }): CellText => held.cells.get(lane.position)?.[row - held.rows.start], {
            id: keyOf(lane),
            size: columns.widths[lane.slot],
            minSize: MIN_WIDTH,
          }),
        ),
      ),
    [columns.widths, across.fixed.length, across.scrolledSlots.start, across.scrolledSlots.end],
  );
  const model = useTable({
    features,
    columns: definitions,
    data,
    columnResizeMode: "onChange",
    state: { columnSizing: columns.sizing },
    onColumnSizingChange: columns.setSizing,
    getRowId: ({ row }) => String(row),
  });
  const headers = model.getFlatHeaders();
  return {
    rows: model.getRowModel().rows.map((each) => {
      const { row } = each.original;
      const label = held.rowNames?.[row - held.rows.start] || grouped(row + 1);
      return { row, label, textIn: (lane) => each.getValue<CellText>(keyOf(lane)) };
    }),
    resizeHandler: (lane) => headers[lanes.indexOf(lane)].getResizeHandler(),
  };
}
