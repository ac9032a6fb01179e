import type { Colour, Texts } from "../../../workspace/protocol/charts.ts";
import type { Drawing } from "../device/device.ts";
import { figure, shareOf } from "../device/frame.ts";
import { shortened, type Varying } from "../device/style.ts";
import { evenRows } from "./thinning.ts";

const MAX_TEXTS = 1000;

type TextStyle = Partial<Pick<Texts, "anchor" | "offset" | "degrees" | "font" | "isClipped">> & {
  readonly col?: Varying<Colour>;
  readonly cex?: Varying<number>;
};

/** The rows to draw of `count` marks that cannot be binned, such as "labels". */
export function sampledRows(drawing: Drawing, count: number, limit: number, noun: string): number[] {
  if (count > limit) drawing.notes.add(`${figure(count)} ${noun} thinned to ${figure(limit)}, taken at even steps.`);
  return evenRows(count, limit);
}

export function drawTexts(
  drawing: Drawing,
  x: Float64Array,
  y: Float64Array,
  textAt: (row: number) => string | null,
  { col, cex, ...style }: TextStyle,
): void {
  drawing.add(() => {
    const [across, up] = [shareOf(drawing.x), shareOf(drawing.y)];
    const rows = sampledRows(drawing, x.length, MAX_TEXTS, "labels").filter(
      (row) => Number.isFinite(across(x[row]) + up(y[row])) && textAt(row) !== null,
    );
    return {
      kind: "texts",
      x: rows.map((row) => x[row]),
      y: rows.map((row) => y[row]),
      texts: rows.map((row) => shortened(textAt(row) ?? "")),
      colours: rows.map((row) => col?.at(row) ?? null),
      sizes: rows.map((row) => cex?.at(row) ?? 1),
      ...{ anchor: [0.5, 0.5], offset: 0, degrees: 0, font: 1, isClipped: true },
      ...style,
    };
  });
}
