import { callBuiltin } from "../../../language/call.ts";
import type { CharacterVector, Text } from "../../../vector/character.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { factorLabels, isFactor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import type { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { emptyTexts } from "../subscript/grow.ts";
import { requireNoEmptyArgument } from "./construct.ts";

type Tags = readonly Text[] | null;

const tagsOf = (list: ListVector): Tags => list.names()?.toArray() ?? null;

/** R's `c` without methods, and with `recursive` its `unlist`. */
export function combine(items: readonly RValue[], tags: Tags = null, recursive = false, useNames = true): RValue {
  const parts: Vector[] = [];
  const hasNames = collect(items, recursive, parts) || tags !== null;
  if (parts.length === 0) return NULL;
  const whole = concatenate(parts);
  if (!useNames || !hasNames || whole.length === 0) return whole;
  const namer = new Namer(whole.length, recursive);
  namer.nameItems(items, tags, null);
  return whole.setAttribute("names", namer.names);
}

/** How many elements a value adds to a combination: a function or a call is one. */
export function elementCount(value: RValue): number {
  return value instanceof Vector || value === NULL ? value.length : 1;
}

/** Gathers the vectors to be joined, and says whether there were names on the way. */
function collect(items: readonly RValue[], recursive: boolean, parts: Vector[]): boolean {
  let hasNames = false;
  for (const item of items) {
    if (item.names()) hasNames = true;
    if (recursive && item instanceof ListVector) hasNames = collect(item.items, true, parts) || hasNames;
    else if (item !== NULL) parts.push(item instanceof Vector ? item : new ListVector([item]));
  }
  return hasNames;
}

/** The name that elements fall under. They are numbered from `start`, unless there is only one. */
interface Stem {
  readonly text: Text;
  readonly start: number;
  readonly numbered: boolean;
}

/** Builds names such as `a`, `b1`, `b2` and `c.x` for the elements in order. */
class Namer {
  readonly names: CharacterVector;
  private next = 0;

  constructor(
    length: number,
    private readonly recursive: boolean,
  ) {
    this.names = emptyTexts(length);
  }

  nameItems(items: readonly RValue[], tags: Tags, outer: Stem | null): void {
    items.forEach((item, i) => {
      const tag = tags ? tags[i] : "";
      const text = outer ? `${outer.text ?? "NA"}.${tag ?? "NA"}` : tag;
      const stem = tag === "" ? outer : { text, start: this.next, numbered: this.untaggedCount(item) !== 1 };
      if (this.recursive && item instanceof ListVector) this.nameItems(item.items, tagsOf(item), stem);
      else this.nameElements(item, stem);
    });
  }

  private nameElements(item: RValue, stem: Stem | null): void {
    const own = item.names();
    const start = this.next;
    this.next += elementCount(item);
    if (!stem) {
      if (own) this.names.putRun(start, own);
      return;
    }
    for (let i = start; i < this.next; i++) {
      const name = own ? (own.get(i - start) ?? "NA") : "";
      const suffix = name !== "" ? `.${name}` : stem.numbered ? String(i - stem.start + 1) : "";
      this.names.set(i, suffix === "" ? stem.text : (stem.text ?? "NA") + suffix);
    }
  }

  private untaggedCount(item: RValue): number {
    if (!(this.recursive && item instanceof ListVector)) return elementCount(item);
    const tags = item.nameList();
    return item.items.reduce((count, each, i) => count + (tags?.[i] ? 0 : this.untaggedCount(each)), 0);
  }
}

/** The leaves of a list, if there are some and all are factors. */
function factorLeaves(list: ListVector, recursive: boolean): IntegerVector[] | null {
  if (!(list.items[0] instanceof ListVector || isFactor(list.items[0] ?? NULL))) return null;
  const leaves: Vector[] = [];
  collect(list.items, recursive, leaves);
  return leaves.length > 0 && leaves.every(isFactor) ? leaves : null;
}

/** R's `unlist`. Factors alone give a factor with all their levels. */
export function unlist(x: RValue, recursive = true, useNames = true): RValue {
  if (!(x instanceof ListVector)) return x;
  const flat = combine(x.items, tagsOf(x), recursive, useNames);
  const factors = factorLeaves(x, recursive);
  if (!factors) return flat;
  const levels = callBuiltin("unique", [concatenate(factors.map(levelsOf))]) as CharacterVector;
  const codes = callBuiltin("match", [concatenate(factors.map(factorLabels)), levels]) as IntegerVector;
  return makeFactor(codes.values, levels).setAttribute("names", flat.names());
}

export const builtins: Definitions = [
  primitive(
    "c",
    "values",
    (args, names) => {
      requireNoEmptyArgument(args, "c");
      if (!names) return combine(args);
      const option = (name: string): boolean | null =>
        names.includes(name) ? asLogical(args[names.indexOf(name)]).get(0) : null;
      const isItem = (_: unknown, i: number): boolean => names[i] !== "recursive" && names[i] !== "use.names";
      const tags = names.filter(isItem);
      const given = tags.some((tag) => tag !== "") ? tags : null;
      return combine(args.filter(isItem), given, option("recursive") ?? false, option("use.names") ?? true);
    },
    { generic: true },
  ),
  defineGeneric("unlist", { x: arg.value, recursive: arg.flag.or(true), "use.names": arg.flag.or(true) }, (given) =>
    unlist(given.x, given.recursive, given["use.names"]),
  ),
];
