import { callGeneric } from "../../language/call.ts";
import { deparse } from "../../language/deparse.ts";
import { findMethod } from "../../language/dispatch.ts";
import { Environment } from "../../language/environment.ts";
import { Closure, isFunction, type RFunction } from "../../language/functions.ts";
import { session } from "../../language/session.ts";
import { isCallTo, RSymbol } from "../../language/syntax.ts";
import { CharacterVector } from "../../vector/character.ts";
import { isFactor } from "../../vector/factor.ts";
import { type Frame, isDataTable, isFrame, rowCountOf } from "../../vector/frame.ts";
import { isAtomic, ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { builtinSignature, environmentText } from "../code-lines.ts";
import { align } from "../width.ts";
import { DEFAULT_ELEMENT_COUNT, type OutlineStyle } from "./style.ts";
import { atomicOutline, cutText, factorOutline, isTime, timeOutline } from "./vectors.ts";

function write(text: string): void {
  session().write(text);
}

/** Prints what `str` prints. The first line continues the one that the caller has begun. */
export function printOutline(value: RValue, style: OutlineStyle): void {
  if (value instanceof Vector && isTime(value)) write(`${timeOutline(value, style)}\n`);
  else if (isFrame(value)) printFrame(value, style);
  else if (isFactor(value)) printLine(factorOutline(value, style), value, ["levels", "class"], style);
  else if (isAtomic(value)) printLine(atomicOutline(value, style), value, ["dim", "class"], style);
  else if (value instanceof ListVector && value.type === "list") printList(value, style);
  else if (!value.hasClass()) printLine(codeOutline(value, style), value, [], style);
  else {
    const heading = `${classesText(value.classes())} ${codeOutline(value, style)}`;
    printLine(heading, value, ["class"], { ...style, indent: `${style.indent} ..` });
  }
}

function printLine(line: string, value: RValue, described: readonly string[], style: OutlineStyle): void {
  write(`${line}\n`);
  printAttributes(value, described, style);
}

function classesText(classes: readonly string[]): string {
  return `${classes.length > 1 ? "Classes" : "Class"} ${classes.map((name) => `'${name}'`).join(", ")}`;
}

function codeOutline(value: RValue, style: OutlineStyle): string {
  if (value === NULL) return " NULL";
  if (value instanceof RSymbol) return ` symbol ${value.name}`;
  if (value instanceof Environment) return `${environmentText(value)} `;
  if (isFunction(value)) return `${signatureOf(value)}  `;
  const lines = deparse(value, { widthCutoff: 500, showAttributes: false }).map((line) => line.trim());
  const isBlock = isCallTo(value, "{");
  const code = cutText(isBlock ? `{  ${lines.slice(1, -1).join("; ")} }` : lines.join(" "), style, "");
  if (value.type === "expression") return `  ${code}`;
  return isCallTo(value, "(") ? ` language, mode "(": ${code}` : ` language ${code}`;
}

function signatureOf(callee: RFunction): string {
  if (!(callee instanceof Closure)) return builtinSignature(callee);
  const lines = deparse(new Closure(callee.parameters, NULL, callee.environment));
  return lines.slice(0, -1).join("\n").trimEnd();
}

function printFrame(frame: Frame, style: OutlineStyle): void {
  const others = frame.classes().filter((name) => name !== "data.frame");
  const classes = others.length > 0 ? `Classes ${others.map((name) => `‘${name}’`).join(", ")} and ` : "";
  const variables = `${frame.length} ${frame.length === 1 ? "variable" : "variables"}${frame.length > 0 ? ":" : ""}`;
  write(`${classes}'data.frame':\t${rowCountOf(frame)} obs. of  ${variables}\n`);
  printItems(frame, { ...style, showsLength: style.showsLength ?? false });
  // R's data.table carries this attribute, and scripts that compare output expect its line.
  if (isDataTable(frame) && style.showsAttributes)
    write(`${style.indent}- attr(*, ".internal.selfref")=<externalptr> \n`);
  printAttributes(frame, ["names", "row.names", "class"], style);
}

function printList(list: ListVector, style: OutlineStyle): void {
  if (list.length === 0) write(` ${list.names() ? "Named " : ""}list()\n`);
  else if (style.showsListHeading) write(`List of ${list.length}\n`);
  printItems(list, style);
  printAttributes(list, ["names"], style);
}

function printItems(list: ListVector, style: OutlineStyle): void {
  if (style.level >= style.maxLevel) return;
  const names = align(list.nameList() ?? list.items.map(() => ""), "left");
  list.items.slice(0, style.maxItems).forEach((item, i) => {
    write(`${style.indent}${style.itemMark}${names[i]}:`);
    printNested(item, { ...style, showsLength: style.showsLength ?? true });
  });
  if (list.length > style.maxItems) write(`${style.indent} [list output truncated]\n`);
}

function printAttributes(value: RValue, described: readonly string[], style: OutlineStyle): void {
  if (!style.showsAttributes) return;
  for (const [name, attribute] of value.attributes ?? []) {
    if (described.includes(name)) continue;
    write(`${style.indent}- attr(*, "${name}")=`);
    printNested(attribute, { ...style, showsLength: style.showsLength ?? true });
  }
}

function printNested(value: RValue, style: OutlineStyle): void {
  const indent = `${style.indent} ..`;
  const elementCount = style.elementCount ?? DEFAULT_ELEMENT_COUNT;
  if (findMethod("str", value.classes()))
    callGeneric("str", value, { args: [CharacterVector.of(indent)], names: ["indent.str"] });
  else
    printOutline(value, {
      ...style,
      indent,
      elementCount,
      level: style.level + 1,
      showsListHeading: true,
      itemMark: "$ ",
    });
}
