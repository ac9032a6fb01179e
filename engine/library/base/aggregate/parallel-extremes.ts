import { choose } from "../../../kernel/elementwise/choose.kernel.ts";
import { compare } from "../../../kernel/elementwise/compare.ts";
import { missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { fitted } from "../../../kernel/elementwise/operands.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Builtin } from "../../../language/functions.ts";
import { keepAttributes, keepKind } from "../../../vector/attributes.ts";
import { asLogical, coerce, commonType } from "../../../vector/coerce.ts";
import { recycle, recycledLength } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector, VectorType } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { compact, fieldsOf, isTime } from "../time/kinds.ts";

type Better = "<" | ">";

function plainExtremes(better: Better, vectors: readonly Vector[], length: number, naRm: boolean): Vector {
  const type = vectors.reduce<VectorType>((common, each) => commonType(common, each.type), "integer");
  const [first, ...others] = vectors.map((each) => coerce(each, type).bare());
  return others.reduce((best, each) => {
    const other = fitted(each, length);
    const wins = compare(better, other, best);
    if (!wins.hasMissing()) return choose(wins, other, best);
    const isOtherMissing = missingMask(recycle(other, length));
    return choose(wins, other, best, naRm ? choose(isOtherMissing, best, other) : choose(isOtherMissing, other, best));
  }, recycle(first, length).bare());
}

/** Dates, durations and ordered factors are compared and assigned by their own methods. */
function classedExtremes(better: Better, vectors: readonly Vector[], length: number, naRm: boolean): RValue {
  const stretched = (vector: Vector): Vector =>
    vector.length === length ? vector : keepKind(recycle(vector, length).bare().copy(), vector);
  return vectors.map(stretched).reduce((best, other) => {
    const wins = asLogical(callBuiltin(better, [other, best]));
    const changes = choose(wins, wins, wins, missingMask(naRm ? best : other)) as LogicalVector;
    const rows = IntegerVector.fromRows(whichTrue(changes));
    return callBuiltin("[<-", [best.copy(), rows, callBuiltin("[", [other, rows])]) as Vector;
  });
}

function extremes(name: string, better: Better, values: readonly RValue[], naRm: boolean): RValue {
  if (values.length === 0) throw new RError(`${name}() needs at least one vector`);
  const [model] = values;
  if (isFrame(model)) {
    const columnsAt = (k: number): RValue[] => values.map((value) => (isFrame(value) ? value.items[k] : value));
    const columns = model.items.map((_, k) => extremes(name, better, columnsAt(k), naRm));
    return keepAttributes(new ListVector(columns), model);
  }
  const vectors = values.map((value) => {
    if (value === NULL || isAtomic(value)) return value === NULL ? LogicalVector.from([]) : (value as Vector);
    throw new RError(`${name}() needs atomic vectors, not ${describe(value)}: do.call() spreads a list of them`);
  });
  const length = recycledLength(...vectors);
  if (length > 0 && vectors.some((each) => length % each.length !== 0)) {
    warn(`${name}() recycled a vector whose length does not divide ${length}`);
  }
  if (length > 0 && model.hasClass() && !model.inherits("AsIs") && !model.inherits("table"))
    return classedExtremes(better, vectors, length, naRm);
  const result = plainExtremes(better, vectors, length, naRm);
  if (!model.attributes) return result;
  return (model.length === length ? keepAttributes : keepKind)(result.withAttributes(null), model);
}

function defineExtremes(name: string, better: Better): Builtin {
  return define(name, { "...": arg.dots, "na.rm": arg.flag.or(false) }, (given) => {
    const values = given["..."].values.map(compact);
    const inputs = name.endsWith(".int") ? values.map((value) => value.withAttributes(null)) : values;
    const result = extremes(name, better, inputs, given["na.rm"]);
    return given["..."].values[0].inherits("POSIXlt") && isTime(result) ? fieldsOf(result) : result;
  });
}

export const builtins: Definitions = [
  defineExtremes("pmin", "<"),
  defineExtremes("pmax", ">"),
  defineExtremes("pmin.int", "<"),
  defineExtremes("pmax.int", ">"),
];
