import type { CharacterVector } from "../../../vector/character.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

function positionsWhere(table: readonly string[], fits: (entry: string, position: number) => boolean): number[] {
  checkInterruptAfter(16 * table.length);
  return table.flatMap((entry, position) => (fits(entry, position) ? [position] : []));
}

/** Exact matches are settled first. Unless `reuse`, each entry of the table serves once. */
function partialMatches(x: CharacterVector, table: readonly string[], reuse: boolean): (number | undefined)[] {
  const wanted = x.toStrings();
  const found = new Array<number | undefined>(wanted.length).fill(undefined);
  const taken = new Set<number>();
  for (const exact of [true, false]) {
    wanted.forEach((text, i) => {
      if (text === "" || found[i] !== undefined) return;
      const fitting = positionsWhere(
        table,
        (entry, at) => !taken.has(at) && (exact ? entry === text : entry.startsWith(text)),
      );
      if (fitting.length === 0 || (!exact && fitting.length > 1)) return;
      found[i] = fitting[0] + 1;
      if (!reuse) taken.add(fitting[0]);
    });
  }
  return found;
}

const signature = { x: arg.texts, table: arg.texts, nomatch: arg.integers.or(IntegerVector.of(null), "NA_integer_") };

export const builtins: Definitions = [
  define("pmatch", { ...signature, "duplicates.ok": arg.flag.or(false) }, (given) => {
    const found = partialMatches(given.x, given.table.toStrings(), given["duplicates.ok"]);
    return IntegerVector.from(found.map((position) => position ?? given.nomatch.get(0)));
  }),

  define("charmatch", signature, ({ x, table, nomatch }) => {
    const entries = table.toStrings();
    const positions = x.toStrings().map((text) => {
      const exact = positionsWhere(entries, (entry) => entry === text);
      const fitting = exact.length > 0 ? exact : positionsWhere(entries, (entry) => entry.startsWith(text));
      return fitting.length === 0 ? nomatch.get(0) : fitting.length === 1 ? fitting[0] + 1 : 0;
    });
    return IntegerVector.from(positions);
  }),
];
