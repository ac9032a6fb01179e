import { callGeneric } from "../../../language/call.ts";
import { formatted } from "../../../print/format.ts";
import { align, displayWidth, spaces, widestOf } from "../../../print/width.ts";
import { dimensionLabels, setClass, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { passedOn } from "../../pass-on.ts";
import { reportDigits } from "../../stats/report.ts";
import { significantDigits } from "../output/print.ts";

/** The digits that a column's figures keep until they are formatted. */
const WORKING_DIGITS = 12;

interface Panel {
  readonly heading: string;
  readonly lines: readonly string[];
}

function panelOf(name: string, summary: RValue, digits: number): Panel {
  const texts = formatted(summary, passedOn({ digits }));
  const figures = texts.toStrings();
  const [rowCount, columnCount] = summary.dimensions() ?? [];
  if (columnCount !== undefined) {
    const headings = dimensionLabels(summary, 1)?.toStrings() ?? [];
    const line = (row: number): string => headings.map((_, column) => figures[column * rowCount + row]).join("  ");
    const heading = headings.map((each) => `${name}.${each}`).join("  ");
    return { heading, lines: Array.from({ length: rowCount }, (_, row) => line(row)) };
  }
  const labels = align(texts.nameList() ?? [], "left");
  const heading = spaces(Math.floor(widestOf(labels) - displayWidth(name) / 2)) + name;
  return { heading, lines: labels.map((label, i) => `${label}:${figures[i]}  `) };
}

export const builtins: Definitions = [
  defineMethod(
    "summary",
    "data.frame",
    { object: arg.frame, maxsum: arg.count.or(7), digits: significantDigits, "...": arg.dots },
    ({ object, maxsum, digits, "...": rest }) => {
      const passed = passedOn({ maxsum, digits: WORKING_DIGITS }, rest);
      const panels = object.items.map((column, k) => {
        const summary = callGeneric("summary", column, passed);
        return panelOf(object.nameList()?.[k] ?? "", summary, digits ?? reportDigits());
      });
      const height = panels.reduce((tallest, { lines }) => Math.max(tallest, lines.length), 0);
      const cells = CharacterVector.build(
        height * panels.length,
        (i) => panels[Math.floor(i / height)].lines[i % height] ?? null,
      );
      const labels = [
        CharacterVector.build(height, () => ""),
        CharacterVector.from(panels.map(({ heading }) => heading)),
      ];
      return setClass(setDimensions(cells, [height, panels.length], labels), "table");
    },
  ),
];
