import { callFunction } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { findMethod } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { dimensionLabels, isMatrix, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asList } from "../../../vector/coerce.ts";
import { concatenate, recycle } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { emptyTexts } from "../subscript/grow.ts";
import { elementCount } from "../vectors/combine.ts";
import { permuted } from "./transpose.ts";

/** A vector to bind and its label, or a matrix, which for `rbind` has been transposed. */
interface Strip {
  readonly value: RValue;
  readonly label: string;
}

/** R's `cbind` of vectors and matrices. `noun` is what the length of each strip counts, for errors. */
function sideBySide(given: readonly Strip[], owner: string, noun: string): RValue {
  if (given.every(({ value }) => value === NULL)) return NULL;
  const matrices = given.map(({ value }) => value).filter(isMatrix);
  const heights = new Set(matrices.map((matrix) => matrix.dimensions()?.[0] ?? 0));
  if (heights.size > 1)
    throw new RError(`the matrices in ${owner}() differ in their numbers of ${noun}: ${[...heights].join(", ")}`);
  const longest = given.reduce((most, { value }) => Math.max(most, elementCount(value)), 0);
  const [height = longest] = heights;
  const strips = given.filter(({ value }) => isMatrix(value) || value.length > 0 || height === 0);
  const parts = given
    .filter(({ value }) => value !== NULL)
    .map(({ value }) => {
      const vector = value instanceof Vector ? value : asList(value);
      if (isMatrix(vector) || vector.length === 0) return vector;
      if (height % vector.length !== 0) warn(`${vector.length} values do not fit evenly into ${height} ${noun}`);
      return recycle(vector, height);
    });
  const labels = concatenate([
    emptyTexts(0),
    ...strips.map(({ value, label }) =>
      isMatrix(value)
        ? (dimensionLabels(value, 1) ?? emptyTexts(value.dimensions()?.[1] ?? 0))
        : CharacterVector.of(label),
    ),
  ]);
  const isLabelled = strips.some(({ value, label }) => (isMatrix(value) ? dimensionLabels(value, 1) : label !== ""));
  const acrossLabels =
    matrices.map((matrix) => dimensionLabels(matrix, 0)).find(Boolean) ??
    strips.find(({ value }) => !isMatrix(value) && value.length === height && value.names())?.value.names();
  return setDimensions(concatenate(parts), [height, labels.length], [acrossLabels ?? null, isLabelled ? labels : null]);
}

function flipped(value: RValue): RValue {
  return isMatrix(value) ? permuted(value as Vector, [1, 0]) : value;
}

function binder(name: "cbind" | "rbind"): Builtin {
  return define(
    name,
    { "...": arg.lazyDots, "deparse.level": arg.count.or(1) },
    ({ "...": dots, "deparse.level": level }, site) => {
      const values = dots.values.map((each) => each.force());
      const promises = dots.values.map(({ promise }) => promise);
      for (const value of values) {
        const method = findMethod(name, value.classes(), site.environment);
        if (method) return callFunction(method.callee, promises, dots.names, site.environment, site.call);
      }
      const strips = dots.values.map(({ expression }, i) => {
        const isNamedByCode = level === 2 || (level === 1 && expression instanceof RSymbol);
        const label = dots.names?.[i] || (isNamedByCode ? deparseLine(expression) : "");
        return { value: name === "rbind" ? flipped(values[i]) : values[i], label };
      });
      return name === "rbind" ? flipped(sideBySide(strips, name, "columns")) : sideBySide(strips, name, "rows");
    },
  );
}

export const builtins: Definitions = [binder("cbind"), binder("rbind")];
