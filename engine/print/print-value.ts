import { callGeneric } from "../language/call.ts";
import { quoteName } from "../language/deparse/escape.ts";
import { deparse } from "../language/deparse.ts";
import { findMethod } from "../language/dispatch.ts";
import { Environment } from "../language/environment.ts";
import { isFunction } from "../language/functions.ts";
import { asCharacter } from "../vector/coerce.ts";
import { isFactor } from "../vector/factor.ts";
import { isFrame, rowNamesOf } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { arrayLines } from "./array-lines.ts";
import { environmentText, functionLines } from "./code-lines.ts";
import { type PrintStyle, printLines, printStyle } from "./style.ts";
import { omissionNote, shownCount, vectorLines } from "./vector-lines.ts";

/** Past this many characters the path to a nested item is cut short. */
const MAX_PATH_LENGTH = 256;

/** Prints a value as the top level does: by its `print` method, if it has one. `path` leads to it within a list. */
export function printValue(value: RValue, style: PrintStyle = printStyle(), path = ""): void {
  if (value.hasClass() && findMethod("print", value.classes())) callGeneric("print", value, style.passed);
  else printDefault(value, style, value.hasClass() ? "" : path);
}

/** R's `print.default`: the content and then the attributes, whatever the class. */
export function printDefault(value: RValue, style: PrintStyle, path = ""): void {
  const extents = value.dimensions();
  if (isAtomic(value)) printLines(atomicLines(value, extents, style));
  else if (value instanceof ListVector && value.type === "list") {
    if (extents && extents.length > 1) printLines(arrayLines(value, extents, style));
    else printItems(value, style, path);
  } else if (isFunction(value)) printLines(functionLines(value));
  else if (value instanceof Environment) printLines([environmentText(value)]);
  else printLines(deparse(value, { backtick: true, showAttributes: false }));
  if (value.attributes) printAttributes(value, style, path.endsWith(")") ? path : "");
}

function atomicLines(vector: Vector, extents: readonly number[] | null, style: PrintStyle): string[] {
  if (vector.type === "integer64" && vector.length > 0) {
    const texts = asCharacter(vector).withAttributes(vector.attributes);
    return ["integer64", ...atomicLines(texts, extents, { ...style, quote: false })];
  }
  return extents ? arrayLines(vector, extents, style) : vectorLines(vector, vector.names(), style);
}

function printItems(list: ListVector, style: PrintStyle, path: string): void {
  const names = list.names();
  if (list.length === 0) printLines([names ? "named list()" : "list()"]);
  const shown = shownCount(list.length, style);
  for (let i = 0; i < shown; i++) {
    const name = names ? names.get(i) : "";
    const step = name === "" ? `[[${i + 1}]]` : `$${name === null ? "<NA>" : quoteName(name)}`;
    const isCut = path.length + step.length > MAX_PATH_LENGTH;
    const itemPath = isCut ? (path.endsWith("$...") ? path : `${path}$...`) : path + step;
    printLines([itemPath]);
    printValue(list.items[i], style, itemPath);
    printLines([""]);
  }
  if (shown < list.length) printLines([omissionNote(`${list.length - shown} entries`)]);
}

function printAttributes(value: RValue, style: PrintStyle, path: string): void {
  const hidden = [
    "comment",
    ...(value.attribute("dim") ? ["dim", "dimnames"] : ["names"]),
    ...(isFactor(value) ? ["levels", "class"] : isFrame(value) ? ["row.names"] : []),
  ];
  for (const [name, attribute] of value.attributes ?? []) {
    if (hidden.includes(name)) continue;
    const attributePath = `${path}attr(,"${name}")`;
    printLines([attributePath]);
    printValue(name === "row.names" ? rowNamesOf(value) : attribute, style, attributePath);
  }
}
