// biome-ignore-all lint/a11y/useSemanticElements: the cells of a table element cannot be placed freely
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
import {
  columnResizingFeature,
  columnSizingFeature,
  createColumnHelper,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { useVirtualizer, type VirtualItem } from "@tanstack/react-virtual";
import { ChevronRight } from "lucide-react";
import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { ColumnView, Position, Span, TableView, TableWindow } from "../../engine/workspace/protocol.ts";
import { ColumnTitle } from "./ColumnTitle.tsx";
import { columnWidth, HEADER_HEIGHT, MAX_BODY_HEIGHT, ROW_HEIGHT, textWidth } from "./geometry.ts";
import type { GridHooks } from "./hooks.ts";
import { moved } from "./keyboard.ts";
import { useRowScroll } from "./use-row-scroll.ts";
import { useWindow } from "./use-window.ts";

/** `null` is NA, and `undefined` a cell that has not arrived. */
type CellText = string | null | undefined;

interface GridRow {
  readonly position: number;
  readonly window: TableWindow;
}

const features = tableFeatures({ columnSizingFeature, columnResizingFeature });
const columnHelper = createColumnHelper<typeof features, GridRow>();

function defineColumn(column: ColumnView, position: number) {
  const textIn = ({ window, position: row }: GridRow): CellText =>
    window.cells[position - window.columns.start]?.[row - window.rows.start];
  return columnHelper.accessor(textIn, { id: String(position), size: columnWidth(column), minSize: 44 });
}

function rowsOf(window: TableWindow, start: number, end: number): GridRow[] {
  return Array.from({ length: end - start }, (_, i) => ({ position: start + i, window }));
}

function rowLabel({ position, window }: GridRow): string {
  return window.rowNames?.[position - window.rows.start] || (position + 1).toLocaleString("en");
}

function rowLabelWidth({ rowCount, corner }: TableView): number {
  const labels = [rowCount.toLocaleString("en"), ...(corner.rowNames ?? [])];
  return textWidth(Math.max(2, ...labels.map((label) => label.length)));
}

function spanOf(items: readonly VirtualItem[]): Span {
  return { start: items[0]?.index ?? 0, end: (items.at(-1)?.index ?? -1) + 1 };
}

function cellClass(column: ColumnView, text: CellText): string {
  const state = text === undefined ? "pending" : text === null ? "missing" : text === "" ? "empty" : "";
  return `grid-cell ${column.isNumeric ? "numeric" : ""} ${state}`;
}

export interface GridHandle {
  focus(options?: FocusOptions): void;
}

interface Props extends GridHooks {
  readonly ref?: Ref<GridHandle>;
  readonly table: TableView;
  readonly isDetached: boolean;
  /** The list cell whose content is on show. */
  readonly opened?: Position;
  readonly onOpen: (cell: Position) => void;
}

/** Draws only what is in view. The table model gets only those rows too, as it costs an object for each. */
export function Grid({ ref, table: view, isDetached, opened, onOpen }: Props): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [active, setActive] = useState<Position>({ row: 0, column: 0 });
  const { scale, offset, reveal } = useRowScroll(scroller, view.rowCount);
  const rows = scale.rowsAt(offset);
  const labelWidth = rowLabelWidth(view);

  const columns = useMemo(() => columnHelper.columns(view.columns.map(defineColumn)), [view.columns]);
  const across = useVirtualizer({
    horizontal: true,
    count: columns.length,
    getScrollElement: () => scroller.current,
    estimateSize: (position): number => headers[position].getSize(),
    paddingStart: labelWidth,
    scrollPaddingStart: labelWidth,
    overscan: 2,
  });
  const [visibleColumns, setVisibleColumns] = useState<Span>({ start: 0, end: 0 });
  const { window, failure } = useWindow(view, { rows, columns: visibleColumns }, isDetached);
  const data = useMemo(() => rowsOf(window, rows.start, rows.end), [window, rows.start, rows.end]);
  const table = useTable({
    features,
    columns,
    data,
    columnResizeMode: "onChange",
    getRowId: (row) => `${row.position}`,
  });
  const headers = table.getFlatHeaders();
  const items = across.getVirtualItems();
  const { start, end } = spanOf(items);

  useLayoutEffect(() => setVisibleColumns({ start, end }), [start, end]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the virtualizer keeps the widths until it is told
  useLayoutEffect(() => across.measure(), [across, columns, table.state.columnSizing]);

  useImperativeHandle(ref, () => ({ focus: (options) => scroller.current?.focus(options) }), []);

  const open = (cell: Position): void => {
    if (view.columns[cell.column]?.isList && cell.row < view.rowCount && !isDetached) onOpen(cell);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") open(active);
    const size = { rows: view.rowCount, columns: columns.length };
    const target = moved(active, event, size, Math.floor(scale.bodyHeight / ROW_HEIGHT));
    if (!target) return;
    event.preventDefault();
    setActive(target);
    reveal(target.row);
    across.scrollToIndex(target.column);
  };
  const cellId = (row: number, column: number): string => `${id}-${row}-${column}`;
  const sizes = { "--row-height": `${ROW_HEIGHT}px`, "--label-width": `${labelWidth}px` } as CSSProperties;

  return (
    <>
      <div
        className="grid"
        ref={scroller}
        role="grid"
        tabIndex={0}
        aria-label={view.name ?? "Result"}
        aria-readonly
        aria-rowcount={view.rowCount + 1}
        aria-colcount={columns.length + 1}
        aria-activedescendant={cellId(active.row, active.column)}
        style={{ ...sizes, maxHeight: HEADER_HEIGHT + MAX_BODY_HEIGHT }}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: HEADER_HEIGHT + scale.scrolledHeight, minWidth: across.getTotalSize() }}>
          <div
            className="grid-viewport"
            style={{ height: HEADER_HEIGHT + Math.min(scale.bodyHeight, scale.scrolledHeight) }}
          >
            <div className="grid-header" role="row" aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
              <div className="grid-label" role="columnheader" aria-colindex={1} aria-label="Row" />
              {items.map(({ index, start: left, size: width }) => (
                <div
                  key={index}
                  className={cellClass(view.columns[index], "name")}
                  role="columnheader"
                  aria-colindex={index + 2}
                  style={{ left, width }}
                >
                  <ColumnTitle column={view.columns[index]} />
                  <span
                    className="resizer"
                    aria-hidden
                    onMouseDown={headers[index].getResizeHandler()}
                    onTouchStart={headers[index].getResizeHandler()}
                  />
                </div>
              ))}
            </div>
            <div role="rowgroup" style={{ translate: `0 ${rows.start * ROW_HEIGHT - offset}px` }}>
              {table.getRowModel().rows.map((row) => (
                <div key={row.id} className="grid-row" role="row" aria-rowindex={row.original.position + 2}>
                  <div className="grid-label" role="rowheader" aria-colindex={1}>
                    {rowLabel(row.original)}
                  </div>
                  {items.map(({ index, start: left, size: width }) => {
                    const text = row.getValue<CellText>(String(index));
                    const { position } = row.original;
                    const { isList } = view.columns[index];
                    const shown = text === null ? "NA" : text;
                    return (
                      // biome-ignore lint/a11y/useKeyWithClickEvents: the grid takes the keys
                      <div
                        key={index}
                        id={cellId(position, index)}
                        className={cellClass(view.columns[index], text)}
                        role="gridcell"
                        aria-colindex={index + 2}
                        aria-expanded={isList ? position === opened?.row && index === opened.column : undefined}
                        data-active={(position === active.row && index === active.column) || undefined}
                        style={{ left, width }}
                        onMouseDown={() => setActive({ row: position, column: index })}
                        onClick={() => open({ row: position, column: index })}
                        onMouseEnter={titleIfClipped}
                      >
                        {isList && shown !== undefined ? <Preview text={shown} /> : shown}
                      </div>
                    );
                  })}
                </div>
              ))}
            </div>
          </div>
        </div>
      </div>
      {failure && (
        <p className="table-failure" role="alert">
          These rows cannot be shown: {failure}
        </p>
      )}
    </>
  );
}

function Preview({ text }: { text: string }): ReactNode {
  return (
    <span className="preview">
      <span>{text}</span>
      <ChevronRight />
    </span>
  );
}

function titleIfClipped({ currentTarget: cell }: { currentTarget: HTMLElement }): void {
  cell.title = cell.scrollWidth > cell.clientWidth ? cell.textContent : "";
}
