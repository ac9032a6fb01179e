import type { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { locale } from "./patterns.ts";

const ordering = {
  x: arg.texts,
  decreasing: arg.flag.or(false),
  na_last: arg.flagOrNa.or(true),
  locale: arg.text.or("en"),
  numeric: arg.flag.or(false),
};

function comparerFor({ locale, numeric }: { locale: string; numeric: boolean }): (a: string, b: string) => number {
  if (!/^[a-z]{2,3}([_-][a-z]{2})?$/i.test(locale))
    throw new RError(`${JSON.stringify(locale)} is no locale, such as "en" or "de_DE"`);
  return new Intl.Collator(locale.replace("_", "-"), { numeric }).compare;
}

function orderOf({ x, decreasing, na_last, ...rules }: ArgumentsOf<typeof ordering>): number[] {
  const compare = comparerFor(rules);
  const texts = x.toArray();
  const rows = [...texts.keys()];
  const missing = rows.filter((row) => texts[row] === null);
  const present = rows.filter((row) => texts[row] !== null);
  present.sort((a, b) => {
    checkInterruptAfter(64);
    return (decreasing ? -1 : 1) * compare(texts[a] as string, texts[b] as string);
  });
  return na_last === null ? present : na_last ? present.concat(missing) : missing.concat(present);
}

function comparable(text: string, ignoreCase: boolean): string {
  return (ignoreCase ? text.toLowerCase() : text).normalize();
}

function firstRows(texts: CharacterVector, ignoreCase: boolean): number[] {
  const rows = new Map<string | null, number>();
  texts.toArray().forEach((text, row) => {
    const key = text === null ? null : comparable(text, ignoreCase);
    if (!rows.has(key)) rows.set(key, row);
  });
  return [...rows.values()];
}

export const builtins: Definitions = [
  define("str_order", ordering, (given) => IntegerVector.fromRows(orderOf(given))),
  define("str_rank", { x: ordering.x, locale: ordering.locale, numeric: arg.flag.or(false) }, (given) => {
    const order = orderOf({ ...given, decreasing: false, na_last: null });
    const [compare, texts] = [comparerFor(given), given.x.toStrings()];
    const ranks = IntegerVector.build(given.x.length, () => null);
    order.forEach((row, k) => {
      const tied = k > 0 && compare(texts[row], texts[order[k - 1]]) === 0;
      ranks.set(row, tied ? ranks.get(order[k - 1]) : k + 1);
    });
    return ranks;
  }),
  define("str_sort", ordering, (given) => given.x.take(orderOf(given))),
  define("str_unique", { string: arg.texts, locale, ignore_case: arg.flag.or(false) }, ({ string, ignore_case }) =>
    string.take(firstRows(string, ignore_case)),
  ),
  define(
    "str_equal",
    { x: arg.texts, y: arg.texts, locale, ignore_case: arg.flag.or(false) },
    ({ x, y, ignore_case }) => {
      requireRecyclable([x, y]);
      return mapRecycled(x, [y], LogicalVector, (a, b) => comparable(a, ignore_case) === comparable(b, ignore_case));
    },
  ),
];
