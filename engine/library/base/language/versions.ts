import { callBuiltin } from "../../../language/call.ts";
import { dispatchedGeneric } from "../../../language/dispatch.ts";
import { invisible } from "../../../language/visibility.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { NULL } from "../../../vector/value.ts";
import { explainAbsentPackage } from "../../absent-package.ts";
import { constant, type Definitions, define, defineMethod } from "../../define.ts";
import { packageExports } from "../../packages.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { defineClassKeepingSubset } from "../subscript/dispatched.ts";

// The releases whose behaviour Bracket follows. R's own packages have its version.
const R_VERSION = "4.2.2";
const PACKAGE_VERSIONS = new Map([
  ["data.table", "1.18.4"],
  ["bit64", "4.0.5"],
  ["glue", "1.6.2"],
  ["jsonlite", "1.8.4"],
  ["lubridate", "1.9.2"],
  ["magrittr", "2.0.3"],
  ["stringr", "1.5.0"],
]);

function partsOf(text: string): number[] {
  if (!/^\d+([.-]\d+)*$/.test(text)) throw new RError(`${JSON.stringify(text)} is no version, such as "1.2.3"`);
  return text.split(/[.-]/).map(Number);
}

function versionsOf(value: RValue): number[][] {
  if (value instanceof ListVector) return value.items.map((item) => partsOf(textOf(item).toStrings().join(".")));
  return textOf(value).toStrings().map(partsOf);
}

function makeVersions(value: RValue, ...classes: string[]): RValue {
  return setClass(new ListVector(versionsOf(value).map(IntegerVector.from)), ...classes, "numeric_version");
}

/** A part that one lacks counts as 0. */
function compareVersions(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const difference = (a[i] ?? 0) - (b[i] ?? 0);
    if (difference !== 0) return Math.sign(difference);
  }
  return 0;
}

const spelled = (value: RValue): string[] => versionsOf(value).map((parts) => parts.join("."));
const SIGNS_ACCEPTED = new Map(
  Object.entries({ "<": [-1], "<=": [-1, 0], "==": [0], "!=": [-1, 1], ">=": [0, 1], ">": [1] }),
);

function versionRecord(): RValue {
  const [major, ...minor] = R_VERSION.split(".");
  return ListVector.record({
    major: CharacterVector.of(major),
    minor: CharacterVector.of(minor.join(".")),
    language: CharacterVector.of("R"),
    "version.string": CharacterVector.of(`Bracket, following R version ${R_VERSION}`),
  });
}

export const builtins: Definitions = [
  define("numeric_version", { x: arg.value }, ({ x }) => makeVersions(x)),
  define("as.numeric_version", { x: arg.value }, ({ x }) => makeVersions(x)),
  define("package_version", { x: arg.value }, ({ x }) => makeVersions(x, "package_version")),
  define("getRversion", {}, () => makeVersions(CharacterVector.of(R_VERSION), "R_system_version", "package_version")),
  define("packageVersion", { pkg: arg.text }, ({ pkg }) => {
    if (!packageExports(pkg)) throw new RError(explainAbsentPackage(pkg));
    return makeVersions(CharacterVector.of(PACKAGE_VERSIONS.get(pkg) ?? R_VERSION), "package_version");
  }),
  define("compareVersion", { a: arg.text, b: arg.text }, (given) => {
    const [a, b] = [partsOf(given.a), partsOf(given.b)];
    return IntegerVector.of(compareVersions(a, b) || Math.sign(a.length - b.length));
  }),
  constant("R.version", versionRecord),
  constant("R.version.string", () => (versionRecord() as ListVector).field("version.string") as RValue),

  defineMethod("Ops", "numeric_version", { e1: arg.value, e2: arg.value }, ({ e1, e2 }) => {
    const accepted = SIGNS_ACCEPTED.get(dispatchedGeneric());
    if (!accepted) throw new RError("versions can only be compared");
    const [left, right] = [versionsOf(e1), versionsOf(e2)];
    return LogicalVector.build(recycledLength(left, right), (i) =>
      accepted.includes(compareVersions(left[i % left.length], right[i % right.length])),
    );
  }),
  ...["format", "as.character"].map((generic) =>
    defineMethod(generic, "numeric_version", { x: arg.list, "...": arg.unusedDots }, ({ x }) =>
      CharacterVector.from(spelled(x)),
    ),
  ),
  defineMethod("print", "numeric_version", { x: arg.list, "...": arg.unusedDots }, ({ x }) => {
    callBuiltin(
      "print",
      [CharacterVector.from(spelled(x).map((each) => `‘${each}’`)), LogicalVector.of(false)],
      ["", "quote"],
    );
    return invisible(x);
  }),
  defineClassKeepingSubset("numeric_version"),
  defineMethod("$", "package_version", { x: arg.list, name: arg.text }, ({ x, name }) => {
    const position = ["major", "minor", "patchlevel"].indexOf(name);
    return position < 0 ? NULL : IntegerVector.from(versionsOf(x).map((parts) => parts[position] ?? null));
  }),
];
