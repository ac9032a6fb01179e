import { classOf, findMethod } from "../../language/dispatch.ts";
import { session } from "../../language/session.ts";
import { printValue } from "../../print/print-value.ts";
import { RError } from "../../vector/errors.ts";
import { isFrame, rowCountOf } from "../../vector/frame.ts";
import { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";

const MAX_CHARACTERS = 20_000;

/** An opened item's class and size. */
export function summaryOf(item: RValue): string {
  const [className] = classOf(item);
  if (!(item instanceof Vector)) return className;
  const extents = isFrame(item) ? [rowCountOf(item), item.length] : (item.dimensions() ?? [item.length]);
  const size = extents.map((extent) => extent.toLocaleString("en")).join(" × ");
  return extents.length > 1 ? `${className}, ${size}` : `${className}, length ${size}`;
}

/** What R prints for an item whose grid, if it has one, does not tell all: a model, a function, NULL. */
export function printedText(item: RValue): string | null {
  if (item instanceof Vector && item.length > 0 && !printsOtherwise(item)) return null;
  return printed(item);
}

/** What R prints for a value, up to a length that costs nothing to send. */
export function printed(item: RValue): string {
  let text = "";
  const { sinks } = session();
  const depth = sinks.length;
  sinks.push((piece) => {
    if (text.length <= MAX_CHARACTERS) text += piece;
  });
  try {
    printValue(item);
  } catch (error) {
    if (!(error instanceof RError)) throw error;
    text += `Error in printing: ${error.message}`;
  } finally {
    sinks.length = depth;
  }
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text.replace(/^\n+/, "").trimEnd();
}

function printsOtherwise(item: Vector): boolean {
  if (isFrame(item)) return false;
  if ((item.dimensions()?.length ?? 1) > 2) return true;
  return item instanceof ListVector && Boolean(findMethod("print", item.classes()));
}
