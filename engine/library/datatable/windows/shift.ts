import { MAX_COLUMNS } from "../../../io/limits.ts";
import { singleGroup } from "../../../kernel/grouping/group.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { giveBack } from "../../../kernel/scratch.ts";
import { shiftedRows, shiftedWhole } from "../../../kernel/windows/shift.ts";
import { describe } from "../../../language/describe.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { keepAttributes, setNames } from "../../../vector/attributes.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { fillValueFor } from "../fill-value.ts";

/** Moves the values `lag` places later, and puts `fill` in the places that this leaves. */
function shifted(column: Vector, lag: number, fill: RValue): Vector {
  const filler = fillValueFor(column, fill, "shift");
  const element = filler.get(0);
  return keepAttributes(shiftedWhole(column, lag, element) ?? shiftedByRows(column, lag, element), filler);
}

function shiftedByRows(column: Vector, lag: number, element: unknown): Vector {
  const rows = shiftedRows(singleGroup(column.length), lag);
  const result = gather(column, rows);
  if (element !== null) for (let row = 0; row < rows.length; row++) if (rows[row] < 0) result.set(row, element);
  giveBack(rows);
  return result;
}

function rotated(column: Vector, lag: number): Vector {
  const { length } = column;
  const rows = allocate(Int32Array, length);
  for (let row = 0; row < length; row++) rows[row] = (row + length - (lag % length)) % length;
  return gather(column, rows);
}

const TYPES = ["lag", "lead", "shift", "cyclic"] as const;

function nameOf(column: string, type: (typeof TYPES)[number], n: number, all: readonly number[]): string {
  if (n === 0 && type === "lead" && all.some((each) => each < 0)) return `${column}_lag_0`;
  if (n >= 0 || type === "shift" || type === "cyclic") return `${column}_${type}_${n}`;
  return `${column}_${type === "lag" ? "lead" : "lag"}_${-n}`;
}

export const builtins: Definitions = [
  define(
    "shift",
    {
      x: arg.value,
      n: arg.integers.defaulting("1"),
      fill: arg.value.defaulting("NA"),
      type: arg.choice(...TYPES),
      "give.names": arg.flag.or(false),
    },
    ({ x, n, fill, type, "give.names": givesNames }, { call }) => {
      if (x.length === 0 && (x === NULL || x instanceof ListVector)) return x;
      if (n?.hasMissing()) throw new RError("`n` in shift() must not be NA");
      if (fill && type === "cyclic") warn("a cyclic shift leaves no gaps, so `fill` has nothing to fill");
      if (n && n.length > MAX_COLUMNS)
        throw new RError(`shift() makes at most ${MAX_COLUMNS} columns: is \`n\` meant to be one number?`);
      const distances = n ? Array.from(n.values) : [1];
      const columns = x instanceof ListVector ? x.items : [x];
      const results = columns.flatMap((column) => {
        if (!(column instanceof Vector) || (column.dimensions()?.length ?? 0) > 1) {
          throw new RError(`shift() needs vectors, not ${describe(column)}`);
        }
        return distances.map((distance) =>
          type === "cyclic"
            ? rotated(column, distance)
            : shifted(column, type === "lead" ? -distance : distance, fill ?? NA),
        );
      });
      if (!(x instanceof ListVector) && results.length === 1) return results[0];
      if (!givesNames) return new ListVector(results);
      const code =
        call.args[
          call.argumentNames?.includes("x") ? call.argumentNames.indexOf("x") : (call.argumentNames?.indexOf("") ?? 0)
        ];
      const given = x instanceof ListVector ? x.nameList() : code instanceof RSymbol ? [code.name] : null;
      const names = columns.flatMap((_, k) =>
        distances.map((distance) => nameOf(given?.[k] ?? `V${k + 1}`, type, distance, distances)),
      );
      return setNames(new ListVector(results), names);
    },
  ),
];
