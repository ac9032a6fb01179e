import type { ReactNode } from "react";
import { HEADER_ROW } from "../selection.ts";
import { SummaryDetails } from "../summary/SummaryDetails.tsx";
import type { GridModel, Popup } from "../use-grid.ts";
import { ColumnChooser } from "./ColumnChooser.tsx";
import { CellEditor, ValueDialog } from "./cell-value.tsx";
import { GoToRow } from "./GoToRow.tsx";
import { CellMenu, HeaderMenu } from "./menus.tsx";
import "./popups.css";

export interface PopupProps extends Omit<Popup, "kind"> {
  readonly grid: GridModel;
}

const POPUPS = { summary: SummaryDetails, value: ValueDialog, edit: CellEditor, row: GoToRow, columns: ColumnChooser };

export function GridPopup({ grid, popup: { kind, place, anchor } }: { grid: GridModel; popup: Popup }): ReactNode {
  const Content = kind === "menu" ? (place.row === HEADER_ROW ? HeaderMenu : CellMenu) : POPUPS[kind];
  return <Content grid={grid} place={place} anchor={anchor} />;
}
