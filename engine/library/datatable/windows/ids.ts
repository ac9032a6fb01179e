import { groupRows } from "../../../kernel/grouping/group.ts";
import { runStarts } from "../../../kernel/grouping/runs.kernel.ts";
import type { Builtin } from "../../../language/functions.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { allocate } from "../../../vector/memory.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { checkedKeys, keyColumns } from "./key-columns.ts";

/** Each row's place in its group. */
function rowIds(columns: readonly Vector[]): Int32Array {
  const { groupCount, groupOfRow: ids } = groupRows(columns);
  const seen = allocate(Int32Array, groupCount);
  for (let row = 0; row < ids.length; row++) ids[row] = ++seen[ids[row]];
  return ids;
}

/** Each row's run of equal rows. */
function runIds(columns: readonly Vector[]): Int32Array {
  const ids = runStarts(columns);
  for (let row = 0, run = 0; row < ids.length; row++) {
    run += ids[row];
    ids[row] = run;
  }
  return ids;
}

function defineIds(name: string, idsOf: (columns: readonly Vector[]) => Int32Array): Builtin[] {
  const labelled = (ids: Int32Array, prefix: string | null): Vector =>
    prefix === null ? new IntegerVector(ids) : CharacterVector.build(ids.length, (i) => `${prefix}${ids[i]}`);
  return [
    define(name, { "...": arg.dots, prefix: arg.text.nullable }, (given) =>
      labelled(idsOf(checkedKeys(given["..."].values, name)), given.prefix),
    ),
    define(
      `${name}v`,
      { x: arg.value, cols: arg.value.defaulting("seq_along(x)"), prefix: arg.text.nullable },
      ({ x, cols, prefix }) => labelled(idsOf(keyColumns(x, cols, `${name}v`)), prefix),
    ),
  ];
}

export const builtins: Definitions = [...defineIds("rowid", rowIds), ...defineIds("rleid", runIds)];
