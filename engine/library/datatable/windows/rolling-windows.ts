import type { Windows } from "../../../kernel/windows/rolling.ts";
import { describe } from "../../../language/describe.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";

export interface WindowOptions {
  readonly align: Windows["align"];
  readonly adaptive: boolean;
  readonly partial: boolean;
  readonly "give.names": boolean;
}

export function widthsOf(n: RValue, owner: string): Int32Array {
  const widths = isNumberLike(n) && !isFactor(n) && n.type !== "logical" ? asInteger(n).values : null;
  if (widths?.every((width) => width >= 0)) return widths;
  const hint = n instanceof ListVector ? ": a list of widths needs adaptive = TRUE" : "";
  throw new RError(
    `the window widths in ${owner}() must be whole numbers that are 0 or more, not ${describe(n)}${hint}`,
  );
}

/**
 * Computes something for each input and each width in `n`. The answer is a list, unless there is one width and
 * `inputs.list` is null because the caller gave a single input.
 */
export function forEachInputAndWidth<Input>(
  statistic: string,
  inputs: { readonly items: readonly Input[]; readonly list: RValue | null; lengthOf(input: Input): number },
  n: RValue,
  { align, adaptive, partial, "give.names": givesNames }: WindowOptions,
  compute: (input: Input, windows: Windows) => RValue,
): RValue {
  const owner = `froll${statistic}`;
  if (align === "center" && (adaptive || partial)) {
    throw new RError(
      `${owner}() cannot centre windows that are ${adaptive ? "adaptive" : "partial"}: align them left or right`,
    );
  }
  const widthSets = adaptive
    ? (n instanceof ListVector ? n.items : [n]).map((each) => widthsOf(each, owner))
    : Array.from(widthsOf(n, owner), (width) => Int32Array.of(width));
  if (widthSets.length === 0) throw new RError(`${owner}() needs at least one window width`);
  const results = inputs.items.flatMap((input) =>
    widthSets.map((widths) => {
      if (!adaptive || widths.length === inputs.lengthOf(input)) return compute(input, { widths, align, partial });
      throw new RError(
        `adaptive windows need a width for each of the ${inputs.lengthOf(input)} values, not ${widths.length}`,
      );
    }),
  );
  if (!inputs.list && results.length === 1) return results[0];
  if (!givesNames) return new ListVector(results);

  const inputNames = inputs.items.map((_, k) => inputs.list?.nameList()?.[k] ?? `V${k + 1}`);
  if (adaptive && !(n instanceof ListVector)) return setNames(new ListVector(results), inputNames);
  const widthNames =
    n.nameList() ??
    widthSets.map((widths, k) => (adaptive ? `aroll${statistic}${k + 1}` : `roll${statistic}${widths[0]}`));
  const prefixes = inputNames.map((name) => (inputs.list ? `${name}_` : ""));
  return setNames(
    new ListVector(results),
    prefixes.flatMap((prefix) => widthNames.map((name) => prefix + name)),
  );
}
