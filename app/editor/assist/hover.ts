import type { EditorState, Extension } from "@codemirror/state";
import { activateHover, hoverTooltip, keymap } from "@codemirror/view";
import { findVariable } from "../../engine/variables.ts";
import { type HelpEntry, lookUpHelp, lookUpQueryArgument } from "../../help/reference.ts";
import { type Subject, subjectAt } from "../meaning/subject.ts";
import type { Shape } from "../meaning/tables.ts";
import { type Content, colored, element, prose } from "./dom.ts";
import { knowledgeOf, programOf } from "./knowledge.ts";

const MAX_COLUMNS = 12;

function title(code: string, remark: string): HTMLElement {
  return element("div", "assist-title", element("code", "", ...colored(code)), element("small", "", remark));
}

function helpCard(entry: HelpEntry | undefined): Content[] | null {
  if (!entry) return null;
  return [title(entry.signature, entry.package), ...(entry.line ? [prose(entry.line)] : [])];
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function tableCard(name: string, { columns, isDataTable }: Shape, isInEngine: boolean): Content[] {
  const stored = isInEngine ? findVariable(name)?.table : null;
  const size = stored ? `, ${counted(stored.rowCount, "row")} × ${counted(columns.length, "column")}` : "";
  const key = stored?.key.length ? `, key ${stored.key.join(", ")}` : "";
  const items = columns
    .slice(0, MAX_COLUMNS)
    .map((column) => element("li", "", element("code", "", column.name), " ", element("small", "", column.type ?? "")));
  if (columns.length > MAX_COLUMNS) items.push(element("li", "", `and ${columns.length - MAX_COLUMNS} more`));
  return [title(name, `${isDataTable ? "data.table" : "data.frame"}${size}${key}`), element("ul", "", ...items)];
}

function cardOf(subject: Subject): Content[] | null {
  const { name } = subject;
  switch (subject.kind) {
    case "library":
      return helpCard(lookUpHelp(name, subject.package));
    case "parameter":
      return helpCard(lookUpQueryArgument(name));
    case "column": {
      const { table, type } = subject;
      const rowCount = table.rowCount === undefined ? "" : `, ${counted(table.rowCount, "row")}`;
      return [title(name, `${type ?? ""} column${table.name === null ? "" : ` of ${table.name}`}${rowCount}`.trim())];
    }
    case "variable": {
      const { summary, table, parameters } = subject.binding;
      if (table) return tableCard(name, table, summary !== null);
      if (parameters) return [title(`${name}(${parameters.join(", ")})`, "your function")];
      return summary === null ? null : [title(name, summary)];
    }
  }
}

function tooltipAt(state: EditorState, position: number) {
  const subject = subjectAt(programOf(state), position, knowledgeOf(state));
  const card = subject && cardOf(subject);
  if (!subject || !card) return null;
  const dom = element("div", "assist-card", ...card);
  dom.role = "tooltip";
  return { pos: subject.from, end: subject.to, create: () => ({ dom }) };
}

export const hover: Extension = [
  hoverTooltip(({ state }, position, side) => tooltipAt(state, side < 0 ? position - 1 : position), {
    hideOnChange: true,
  }),
  keymap.of([
    {
      key: "F1",
      run: (view) => {
        const { head } = view.state.selection.main;
        activateHover(view, head, tooltipAt(view.state, head) ? 1 : -1, {
          until: ({ docChanged, selection }) => docChanged || selection !== undefined,
        });
        return true;
      },
    },
  ]),
];
