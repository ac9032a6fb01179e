import { stack } from "../kernel/moving/stack.kernel.ts";
import { callBuiltin } from "../language/call.ts";
import { describe } from "../language/describe.ts";
import { isLanguage } from "../language/syntax.ts";
import { repeatedRows } from "../table/rows.ts";
import { keepKind, withoutShape } from "../vector/attributes.ts";
import { asCharacter, isNumberLike } from "../vector/coerce.ts";
import { recycle } from "../vector/combine.ts";
import { RError } from "../vector/errors.ts";
import { isFrame } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import { isListOfItems, ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { type Groups, groupLabel } from "./groups.ts";
import { outputName } from "./name-outputs.ts";
import type { Computation } from "./plan.ts";
import { evaluateByGroup } from "./run-interpreted.ts";
import type { Selection } from "./selection.ts";
import { hasBranch } from "./steps.ts";

/** What `j` gave for all the groups. */
export interface Results {
  readonly names: readonly string[];
  readonly columns: readonly Vector[];
  /** `null` when each group gave one row. */
  readonly groupOfRow: Int32Array | null;
}

/** Evaluates `j` group by group, and stacks what it gives. */
export function interpretedResults(computation: Computation, selection: Selection, groups: Groups): Results {
  let names: readonly string[] = [];
  let parts: Vector[][] = [];
  const lengths = new Int32Array(groups.count);
  evaluateByGroup(computation, selection, groups, (value, group) => {
    const items = columnsOf(value, groups, group);
    if (items.length === 0) return;
    const length = group < 0 ? 0 : items.reduce((longest, item) => Math.max(longest, item.length), 0);
    // An empty result says what the columns are only until a filled one does.
    if (names.length === 0 || (length > 0 && (parts[0]?.at(-1)?.length ?? 0) === 0)) {
      const nameAt = (k: number): string | null | undefined =>
        value instanceof ListVector ? value.names()?.get(k) : outputName(computation.code);
      names = items.map((_, k) => nameAt(k) || `V${k + 1}`);
      parts = items.map((item) => (length === 0 && item instanceof Vector ? [keepKind(item.slice(0, 0), item)] : []));
    }
    if (length === 0) return;
    if (items.length !== parts.length) {
      throw new RError(
        `\`j\` gave ${items.length} columns for ${groupLabel(groups, group)}, but ${parts.length} for the groups before`,
      );
    }
    lengths[group] = length;
    for (let k = 0; k < items.length; k++) parts[k].push(stretched(items[k], length, names[k], groups, group));
  });
  const kept = [...parts.keys()].filter((k) => parts[k].some((part) => !isPlaceholder(part)));
  const widens = computation.vectorised?.outputs.every(({ step }) => !hasBranch(step)) ?? false;
  return {
    names: kept.map((k) => names[k]),
    columns: kept.map((k) => bindParts(parts[k], names[k], widens)),
    groupOfRow: lengths.every((length) => length === 1) ? null : repeatedRows(lengths),
  };
}

function columnsOf(value: RValue, groups: Groups, group: number): readonly RValue[] {
  const items = isListOfItems(value) ? value.items : value === NULL ? [] : [value];
  for (const item of items) {
    if (item !== value && (item.dimensions()?.filter((extent) => extent > 1).length ?? 0) > 1)
      throw new RError(
        `for ${groupLabel(groups, group)}, \`j\` gave a matrix where a column is needed: wrap it in list()`,
      );
    if (item === NULL || (item instanceof Vector && !isFrame(item) && !item.inherits("POSIXlt"))) continue;
    const advice = item.inherits("POSIXlt")
      ? "use as.POSIXct()"
      : isFrame(item)
        ? "to join lists of columns, use c(); to nest it, list()"
        : "wrap it in list()";
    const what = isLanguage(item) ? "code" : describe(item);
    throw new RError(`for ${groupLabel(groups, group)}, \`j\` gave ${what} where a column is needed: ${advice}`);
  }
  return items;
}

/** Stands for the NA of a NULL item, whose type other groups decide. */
class Placeholder extends IntegerVector {}

function isPlaceholder(part: Vector): boolean {
  return part instanceof Placeholder;
}

function stretched(item: RValue, length: number, name: string, groups: Groups, group: number): Vector {
  if (!(item instanceof Vector)) return new Placeholder(new Int32Array(length));
  if (item.length === length) return item;
  if (item.length <= 1) return keepKind(recycle(item, length), item);
  throw new RError(
    `for ${groupLabel(groups, group)}, \`${name}\` has ${item.length} values and another column has ${length}: only a single value is repeated`,
  );
}

/** One column from the parts that the groups gave. With `widens`, integers may meet doubles, as they do when vectorised. */
function bindParts(given: readonly Vector[], name: string, widens: boolean): Vector {
  const first = withoutShape(given.find((part) => !isPlaceholder(part)) as Vector);
  const parts = given.map((part) => (isPlaceholder(part) ? keepKind(first.blank(part.length), first) : part));
  const other = parts.find(
    (part) => part.type !== first.type && !(widens && isNumberLike(part) && isNumberLike(first)),
  );
  if (other) {
    throw new RError(
      `\`${name}\` is ${first.type} for one group and ${other.type} for another. Give every group the same type, as with NA_real_ for NA or as.numeric()`,
    );
  }
  const scaleOf = (part: Vector): RValue | undefined => part.attribute("levels") ?? part.attribute("units");
  const spelled = (part: Vector): string =>
    asCharacter(scaleOf(part) ?? NULL)
      .toStrings()
      .join("\0");
  const hasOneScale =
    !first.hasClass() || parts.every((part) => scaleOf(part) === scaleOf(first) || spelled(part) === spelled(first));
  return hasOneScale ? keepKind(stack(parts), first) : withoutShape(callBuiltin("c", parts) as Vector);
}
