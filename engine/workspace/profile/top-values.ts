import { typeAbbreviation } from "../../print/columns.ts";
import { CharacterVector } from "../../vector/character.ts";
import { isFactor, levelsOf, makeFactor } from "../../vector/factor.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import type { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { Vector } from "../../vector/vector.ts";
import { literalAt } from "../grid/exact-values.ts";
import type { ColumnProfile, CountedValue } from "../protocol.ts";
import { countValidCodes, total } from "./scan.kernel.ts";

const TOP_COUNT = 10;
/** A longer text is not sent to the page as code. */
const MAX_CODE_LENGTH = 10_000;

/** For text, factors and logicals, whose codes can be counted directly. */
export function profileCodes(column: Vector): ColumnProfile {
  const { codes, span, decode } = codesOf(column);
  const counts = countValidCodes(codes, span);
  let distinctCount = 0;
  for (let code = 0; code < span; code++) if (counts[code] > 0) distinctCount++;
  const values = mostFrequent(counts).map((code) => countedValue(decode(Int32Array.of(code)), 0, counts[code]));
  return {
    rowCount: column.length,
    missingCount: column.length - total(counts),
    shape: distinctCount > 0 ? { kind: "top", values, distinctCount } : null,
  };
}

function codesOf(column: Vector): { codes: Int32Array; span: number; decode(code: Int32Array): Vector } {
  if (isFactor(column)) {
    const levels = levelsOf(column);
    return { codes: column.values, span: levels.length + 1, decode: (code) => makeFactor(code, levels) };
  }
  if (column instanceof LogicalVector)
    return { codes: column.values, span: 2, decode: (code) => new LogicalVector(code) };
  const text = column as CharacterVector;
  const { codes, dictionary } = text.coded().dictionary.size > 16 * text.length ? text.compactCodes() : text.coded();
  return { codes, span: dictionary.size, decode: (code) => CharacterVector.fromCodes(code, dictionary) };
}

export function countedValue(values: Vector, row: number, count: number): CountedValue {
  const literal = literalAt(values, row);
  const code = literal && literal.code.length <= MAX_CODE_LENGTH ? literal.code : null;
  return { label: literal?.label ?? "NA", code, count };
}

/** The positions of the largest counts above zero, largest first. Of equals, the earlier wins. */
export function mostFrequent(counts: Int32Array): number[] {
  const top: number[] = [];
  let threshold = 0;
  for (let position = 0; position < counts.length; position++) {
    const count = counts[position];
    if (count <= threshold) continue;
    top.splice(top.findLastIndex((other) => counts[other] >= count) + 1, 0, position);
    if (top.length > TOP_COUNT) top.pop();
    if (top.length === TOP_COUNT) threshold = counts[top[TOP_COUNT - 1]];
  }
  return top;
}

/** The items of a list column are counted by class. */
export function profileList(column: ListVector): ColumnProfile {
  const counts = new Map<string, number>();
  let missingCount = 0;
  column.items.forEach((item, row) => {
    if (row % 65536 === 0) checkInterrupt();
    if (column.isMissing(row)) missingCount++;
    else {
      const type = typeAbbreviation(item);
      counts.set(type, (counts.get(type) ?? 0) + 1);
    }
  });
  const values = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TOP_COUNT)
    .map(([type, count]) => ({ label: `<${type}>`, code: null, count }));
  const shape = values.length > 0 ? ({ kind: "top", values, distinctCount: null } as const) : null;
  return { rowCount: column.length, missingCount, shape };
}
