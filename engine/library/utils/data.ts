import type { Environment } from "../../language/environment.ts";
import { force } from "../../language/evaluate.ts";
import { session } from "../../language/session.ts";
import { symbol } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { type Definitions, define } from "../define.ts";
import { packageExports } from "../packages.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";

function load(name: string, packageName: string, environment: Environment): void {
  const available = packageExports(packageName) ?? new Map<string, RValue>();
  const members = [...available].filter(([each]) => each === name || each.startsWith(`${name}.`));
  if (members.length === 0) {
    throw new RError(
      `Bracket has no data set \`${name}\`. It has ${[...(packageExports("datasets")?.keys() ?? [])].join(", ")}`,
    );
  }
  // A copy, so that setDT() on it leaves the package's own alone.
  for (const [each, value] of members) environment.set(symbol(each), (force(value) as Vector).copy());
}

export const builtins: Definitions = [
  define(
    "data",
    {
      "...": arg.lazyDots,
      list: arg.texts.nullable,
      package: arg.text.only("datasets"),
      envir: arg.environment.defaulting(".GlobalEnv"),
    },
    ({ "...": { values }, list, package: packageName, envir = session().global }) => {
      const written = values.flatMap(({ expression }) => textOf(expression).toStrings().slice(0, 1));
      const names = [...written, ...(list?.toStrings() ?? [])];
      if (names.length === 0) return CharacterVector.from([...(packageExports(packageName)?.keys() ?? [])]);
      for (const name of names) load(name, packageName, envir);
      return invisible(CharacterVector.from(names));
    },
  ),
];
