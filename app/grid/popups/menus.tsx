import {
  ArrowLeft,
  ArrowRight,
  ChartNoAxesColumn,
  Columns3,
  Copy,
  EyeOff,
  Hash,
  Maximize2,
  MoveHorizontal,
  Pencil,
  Pin,
  PinOff,
  Search,
} from "lucide-react";
import type { KeyboardEvent, ReactNode } from "react";
import { Menu, type MenuEntry, type MenuItem } from "../../ui/Menu.tsx";
import { canEdit, copyRange, moveColumn, openCell } from "../actions.ts";
import { withHidden, withPinned } from "../layout.ts";
import { HEADER_ROW } from "../selection.ts";
import { useExactCell } from "./cell-value.tsx";
import type { PopupProps } from "./GridPopup.tsx";

function separated(groups: readonly (readonly MenuItem[])[]): MenuEntry[] {
  return groups.flatMap((group): MenuEntry[] => (group.length > 0 ? ["separator", ...group] : [])).slice(1);
}

export function HeaderMenu({ grid, place, anchor }: PopupProps): ReactNode {
  const { columns, size, options } = grid;
  const { layout, setLayout } = columns;
  const { slot } = place;
  const position = columns.shown[slot];
  const id = columns.ids[position];
  const isPinned = slot < columns.pinnedCount;
  const move = (by: number): Pick<MenuItem, "isDisabled" | "run"> => ({
    isDisabled: columns.reachable(slot, slot + by) === slot,
    run: () => moveColumn(grid, slot, slot + by),
  });
  const togglePin = (): void => {
    setLayout(withPinned(layout, id, !isPinned));
    if (!isPinned) grid.goTo({ row: HEADER_ROW, slot: columns.pinnedCount });
  };
  const whole = { rows: { start: 0, end: size.rows }, slots: { start: slot, end: slot + 1 }, hasHeader: true };
  const items = separated([
    ...(options.headerMenu?.(position) ?? []),
    [
      { label: "Summary", icon: ChartNoAxesColumn, keys: "Space", run: () => grid.open("summary", place) },
      { label: "Copy column", icon: Copy, run: () => copyRange(grid, whole) },
    ],
    [
      { label: isPinned ? "Unpin column" : "Pin column", icon: isPinned ? PinOff : Pin, run: togglePin },
      { label: "Move left", icon: ArrowLeft, keys: "Mod+Shift+←", ...move(-1) },
      { label: "Move right", icon: ArrowRight, keys: "Mod+Shift+→", ...move(1) },
      {
        label: "Widen",
        icon: MoveHorizontal,
        keys: "Shift+→",
        run: () => columns.resize(slot, 1.5 * columns.widths[slot]),
      },
      {
        label: "Hide column",
        icon: EyeOff,
        isDisabled: size.slots === 1,
        run: () => setLayout(withHidden(layout, id, true)),
      },
      { label: "Choose columns…", icon: Columns3, run: () => grid.open("columns", place) },
    ],
  ]);
  // A click on a name selects the column and opens this menu, which must not keep the keys from copying it.
  const copyByKeys = (event: KeyboardEvent): void => {
    if (event.key !== "c" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void copyRange(grid, grid.range.hasHeader ? grid.range : whole);
  };
  return (
    <Menu
      label={`Column ${grid.table.columns[position].name}`}
      anchor={anchor}
      items={items}
      onClose={grid.closePopup}
      onKeyDown={copyByKeys}
    />
  );
}

export function CellMenu({ grid, place, anchor }: PopupProps): ReactNode {
  const { cellMenu } = grid.options;
  const cell = useExactCell(grid, cellMenu ? place : null);
  if (cellMenu && !cell.isCurrent) return null;
  const copy = (hasHeader: boolean) => () => copyRange(grid, { ...grid.range, hasHeader });
  const items = separated([
    ...((cell.value && cellMenu?.(cell.value)) ?? []),
    [
      ...(canEdit(grid, place)
        ? [{ label: "Edit", icon: Pencil, keys: "F2", run: () => grid.open("edit", place) }]
        : []),
      { label: "Open in full", icon: Maximize2, keys: "Enter", run: () => openCell(grid, place) },
      { label: "Copy", icon: Copy, keys: "Mod+C", run: copy(grid.range.hasHeader) },
      { label: "Copy with names", run: copy(true) },
    ],
    [
      { label: "Search…", icon: Search, keys: "Mod+F", run: () => grid.setIsSearching(true) },
      { label: "Go to row…", icon: Hash, keys: "Mod+G", run: () => grid.open("row", place) },
    ],
  ]);
  return <Menu label="Cell" anchor={anchor} items={items} onClose={grid.closePopup} />;
}
