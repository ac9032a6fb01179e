import type { Vector } from "../../vector/vector.ts";
import { detailsOf } from "../profile/details.ts";
import { profileOf } from "../profile/profile.ts";
import type { ColumnDetails, ColumnProfile, GridCalls, GridSource, Search } from "../protocol.ts";
import { Matches } from "../search/matches.ts";
import type { Workspace } from "../workspace.ts";
import { copyCells } from "./copy-cells.ts";
import { exactTexts, literalAt, valueKindOf } from "./exact-values.ts";
import { isListColumn, type Sheet } from "./sheet.ts";

interface Summary {
  readonly revision: number;
  readonly attributes: Vector["attributes"];
  readonly profile: ColumnProfile;
  details?: ColumnDetails;
}

/** By column, so that a summary keeps nothing alive, serves every table that has the column, and outlasts updates to others. */
const summaries = new WeakMap<Vector, Summary>();

function summaryOfColumn(column: Vector): Summary {
  const { revision, attributes } = column;
  const known = summaries.get(column);
  if (known?.revision === revision && known.attributes === attributes) return known;
  const summary = { revision, attributes, profile: profileOf(column) };
  // A list's items can change without a write to the list.
  if (!isListColumn(column)) summaries.set(column, summary);
  return summary;
}

export function gridCalls(workspace: Workspace): GridCalls {
  let lastSearch: { readonly key: string; readonly matches: Matches } | null = null;

  function onSheet<T>({ handle, path, version }: GridSource, use: (sheet: Sheet) => T): T | null {
    return workspace.session.enter(() => {
      const sheet = workspace.tables.get(handle).sheetAt(path, version);
      return sheet && use(sheet);
    });
  }

  function matchesOf(grid: GridSource, sheet: Sheet, search: Search): Matches {
    const key = JSON.stringify([grid, search, sheet.table?.version]);
    if (lastSearch?.key !== key) lastSearch = { key, matches: new Matches(sheet, search) };
    return lastSearch.matches;
  }

  return {
    profileColumn: (grid, column) => onSheet(grid, ({ columns }) => summaryOfColumn(columns[column]).profile),
    detailColumn: (grid, column) =>
      onSheet(grid, ({ columns }) => {
        const summary = summaryOfColumn(columns[column]);
        summary.details ??= detailsOf(columns[column], summary.profile);
        return summary.details;
      }),
    readCell: (grid, { row, column }) =>
      onSheet(grid, ({ columns }) => {
        const values = columns[column];
        const [text] = exactTexts(values, [row]);
        const isMissing = valueKindOf(values) === "other" ? text === null : values.isMissing(row);
        return { row, column, text, literal: literalAt(values, row), isMissing };
      }),
    copyCells: (grid, block, withNames) => onSheet(grid, (sheet) => copyCells(sheet, block, withNames)),
    findMatch: (grid, search, from, direction) =>
      onSheet(grid, (sheet) => matchesOf(grid, sheet, search).find(sheet, from, direction)),
    listMatches: (grid, search, block) => onSheet(grid, (sheet) => matchesOf(grid, sheet, search).within(sheet, block)),
  };
}
