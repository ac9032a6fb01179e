import { describe } from "../../../language/describe.ts";
import { RCall, RSymbol } from "../../../language/syntax.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { plainTextOf, textOf } from "../../text-of.ts";
import { cellCount } from "../arrays/extents.ts";
import { dimensionNoun } from "../subscript/array-positions.ts";
import { callOfParts, partsOfCall } from "../subscript/code-parts.ts";
import { padded } from "../subscript/grow.ts";

/** R's `names`. */
export function namesOf(x: RValue): CharacterVector | null {
  return (x instanceof RCall ? partsOfCall(x) : x).names();
}

/** An attribute as R code sees it. */
export function readAttribute(x: RValue, name: string): RValue {
  if (name === "names") return namesOf(x) ?? NULL;
  if (name === "class" && x.type === "integer64" && !x.hasClass()) return CharacterVector.of("integer64");
  return name === "row.names" && x.attribute(name) ? rowNamesOf(x) : (x.attribute(name) ?? NULL);
}

/** For a setter: `x` itself if nobody else could notice a change to its attributes, or else a twin. */
export function relabellable(x: RValue): RValue {
  const isOwned = x instanceof Vector && x.holders <= 1 && !(x instanceof ListVector && (x.table || x.hasClass()));
  return isOwned ? x : x.withAttributes(x.attributes);
}

/** R's `attr<-`, with its checks and conversions, on a value that nobody else has seen. Use the result. */
export function writeAttribute(x: RValue, name: string, value: RValue): RValue {
  if (value === NULL && name === "dim") x.setAttribute("dimnames", null);
  if (x === NULL && value !== NULL) throw new RError(`NULL cannot have the attribute \`${name}\``);
  if (x instanceof RSymbol && value !== NULL) throw new RError("a symbol cannot have attributes");
  if (name === "names" && x instanceof RCall) return callOfParts(writeAttribute(partsOfCall(x), name, value), x);
  if (name === "names" && x.attribute("dim")?.length === 1) {
    const labels = new ListVector([value]);
    return writeAttribute(x, "dimnames", value === NULL ? NULL : labels);
  }
  return x.setAttribute(name, value === NULL ? NULL : (RULES.get(name)?.(value, x) ?? value));
}

/** What is stored for the attributes that R gives a meaning. */
const RULES = new Map<string, (value: RValue, x: RValue) => RValue>([
  ["names", checkedNames],
  ["dim", checkedExtents],
  ["dimnames", checkedLabels],
  ["class", checkedClasses],
  ["row.names", checkedRowNames],
]);

function checkedNames(value: RValue, x: RValue): RValue {
  if (!(x instanceof Vector)) throw new RError(`${describe(x)} cannot be given names`);
  const names = textOf(value).bare();
  if (names.length > x.length) throw new RError(`${names.length} names are too many for a length of ${x.length}`);
  return names.length < x.length ? padded(names, x.length) : names;
}

function checkedExtents(value: RValue, x: RValue): RValue {
  const extents = isNumberLike(value) ? asInteger(value) : null;
  if (!extents?.length || extents.values.some((extent) => extent < 0)) {
    throw new RError(`dimensions must be numbers that are 0 or more, not ${describe(value)}`);
  }
  const shape = [...extents.values];
  if (!(x instanceof Vector) || cellCount(shape) !== x.length) {
    throw new RError(`dimensions of ${shape.join(" x ")} need ${cellCount(shape)} elements, not ${x.length}`);
  }
  x.setAttribute("dimnames", null);
  return extents.withAttributes(null).setAttribute("names", value.names());
}

function checkedLabels(value: RValue, x: RValue): RValue {
  const extents = x.dimensions();
  if (!extents) throw new RError("only a matrix or array can have dimnames: a vector takes names()");
  if (!(value instanceof ListVector) || value.length > extents.length) {
    throw new RError(`dimnames must be a list with an item for each of ${extents.length} dimensions`);
  }
  const items = extents.map((extent, k) => {
    const labels = value.items[k] ?? NULL;
    if (labels.length === 0) return NULL;
    if (labels.length === extent) return plainTextOf(labels).bare();
    throw new RError(`there are ${labels.length} names for ${extent} ${dimensionNoun(k)}s`);
  });
  const titles = value.nameList();
  if (value.length === 0) return NULL;
  return setNames(new ListVector(items), titles && extents.map((_, k) => titles[k] ?? ""));
}

function checkedClasses(value: RValue, x: RValue): RValue {
  if (value.length === 0) return NULL;
  if (!(value instanceof CharacterVector)) throw new RError(`a class must be text, not ${describe(value)}`);
  if (value.toStrings().includes("factor") && !(x instanceof IntegerVector)) {
    throw new RError("only integers can have the class factor: use factor()");
  }
  return value;
}

function checkedRowNames(value: RValue): RValue {
  if (value instanceof CharacterVector) return value.bare();
  if (!isNumberLike(value)) throw new RError(`row names must be text or integers, not ${describe(value)}`);
  const numbers = asInteger(value);
  const isCounting = numbers.length > 2 && numbers.values.every((number, i) => number === i + 1);
  // A positive count says that the numbers were given, where a negative one says that they are automatic.
  return isCounting ? IntegerVector.from([null, numbers.length]) : numbers.bare();
}
