import { type Arguments, withDefaults } from "../language/arguments.ts";
import { dimensionLabels } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { asCharacter, asList } from "../vector/coerce.ts";
import { type Frame, isFrame, rowCountOf } from "../vector/frame.ts";
import { FALSE } from "../vector/logical.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { rowsOf } from "./columns.ts";
import { printedElements, printedLabels } from "./elements.ts";
import { formatted } from "./format.ts";
import { type GridColumn, gridLines } from "./grid.ts";
import type { PrintStyle } from "./style.ts";
import { vectorLines } from "./vector-lines.ts";

export interface NamedTexts {
  readonly name: string;
  readonly texts: CharacterVector;
}

const counting = (length: number, first = 0): number[] => Array.from({ length }, (_, i) => first + i);

/** The first `shown` rows of a data frame as text. A matrix or a data frame among the columns gives several. */
export function formatFrame(frame: Frame, shown: number, passed: Arguments): NamedTexts[] {
  const unpadded = withDefaults(passed, { justify: CharacterVector.of("none") });
  const names = frame.nameList() ?? [];
  return frame.items.flatMap((column, k) => {
    const parts = formatParts(column as Vector, shown, unpadded);
    const name = names[k] ?? "";
    return parts.map((part) => ({
      name: parts.length > 1 ? `${name}.${part.name}` : part.name || name,
      texts: part.texts,
    }));
  });
}

function formatParts(column: Vector, shown: number, passed: Arguments): NamedTexts[] {
  if (column.type === "integer64") return [{ name: "", texts: asCharacter(column.slice(0, shown)) }];
  if (isFrame(column)) return formatFrame(column, shown, passed);
  if (column.type === "expression") return formatParts(asList(column), shown, passed);
  const [rowCount, width = 1] = column.dimensions() ?? [column.length];
  const rows = counting(width).flatMap((part) => counting(shown, part * rowCount));
  const texts = formatted(column.inherits("POSIXlt") ? column : rowsOf(column, rows), passed);
  const labels = dimensionLabels(column, 1)?.toStrings();
  return counting(width).map((part) => ({
    name: labels?.[part] ?? (width > 1 ? String(part + 1) : ""),
    texts: texts.slice(part * shown, (part + 1) * shown),
  }));
}

/** `rowNames` is `null` for none. */
export function frameLines(frame: Frame, rowNames: RValue | null, style: PrintStyle): string[] {
  const rowCount = rowCountOf(frame);
  if (frame.length === 0) return [`data frame with 0 columns and ${rowCount} ${rowCount === 1 ? "row" : "rows"}`];
  if (rowCount === 0) {
    const names = vectorLines(frame.names() ?? CharacterVector.from([]), null, {
      ...style,
      quote: false,
      right: false,
    });
    return [...names, "<0 rows> (or 0-length row.names)"];
  }
  const shown = Math.min(rowCount, Math.floor(style.max / frame.length));
  const columns = formatFrame(frame, shown, withDefaults(style.passed, { "na.encode": FALSE })).map(
    ({ name, texts }): GridColumn => ({
      label: printedLabels(CharacterVector.of(name))[0],
      cells: printedElements(texts, style),
      justify: style.right ? "right" : "left",
    }),
  );
  const rowLabels = rowNames
    ? printedLabels(asCharacter((rowNames as Vector).slice(0, shown)))
    : counting(shown).map(() => "");
  const lines = gridLines({ rowLabels, columns }, style.width, style.gap);
  if (shown < rowCount) lines.push(` [ reached 'max' / getOption("max.print") -- omitted ${rowCount - shown} rows ]`);
  return lines;
}
