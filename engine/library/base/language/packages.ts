import { describe } from "../../../language/describe.ts";
import { BASE_ENVIRONMENT } from "../../../language/environment.ts";
import { force } from "../../../language/evaluate.ts";
import { expressionOf } from "../../../language/promise.ts";
import { didYouMean } from "../../../language/suggest.ts";
import { RSymbol, symbol } from "../../../language/syntax.ts";
import { explainAbsentFunction } from "../../../language/unknown-name.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { FALSE, LogicalVector, TRUE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { explainAbsentPackage } from "../../absent-package.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import { isAlwaysAttached, packageExports, packageNames, requireWholeLibrary } from "../../packages.ts";
import * as arg from "../../parameters.ts";
import { attachPackage, searchNames } from "./search-path.ts";

function nameIn(code: RValue, what: string): string {
  if (code instanceof RSymbol) return code.name;
  if (code instanceof CharacterVector && code.length === 1) return code.toStrings()[0];
  throw new RError(`${what} must be a name or a single string, not ${describe(code)}`);
}

function packageGiven({ promise }: arg.Lazy, byValue: boolean): string {
  return nameIn(byValue ? force(promise) : expressionOf(promise), "the package");
}

function requirePackage(name: string): ReadonlyMap<string, RValue> {
  const exported = packageExports(name);
  if (exported) return exported;
  throw new RError(explainAbsentPackage(name));
}

/** R's own packages share one environment here, so each of them answers for the others. */
function exportedValue(packageName: string, name: string): RValue {
  const exported = requirePackage(packageName);
  const value = exported.get(name) ?? (isAlwaysAttached(packageName) ? symbol(name).builtin : undefined);
  if (value) return force(value);
  const unknown = `the package ${packageName} has no \`${name}\` in Bracket.${didYouMean(name, exported.keys())}`;
  throw new RError(explainAbsentFunction(name) ?? unknown);
}

function qualifier(operator: string) {
  return primitive(operator, "code", (args) => {
    if (args.length !== 2) throw new RError(`\`${operator}\` needs a package and a name`);
    const [packageName, name] = args.map((each) => nameIn(expressionOf(each), `each side of \`${operator}\``));
    return exportedValue(packageName, name);
  });
}

// Attaching prints nothing, so the arguments that silence it hold whatever their value.
const attaching = {
  package: arg.lazy,
  "character.only": arg.flag.or(false),
  quietly: arg.flag.or(false),
  "warn.conflicts": arg.flag.or(true),
};

export const builtins: Definitions = [
  define("library", { ...attaching, "logical.return": arg.flag.or(false) }, (given) => {
    const name = packageGiven(given.package, given["character.only"]);
    if (given["logical.return"] && !packageExports(name)) {
      warn(explainAbsentPackage(name));
      return FALSE;
    }
    attachPackage(name, requirePackage(name));
    return given["logical.return"]
      ? TRUE
      : invisible(CharacterVector.from(searchNames().flatMap((each) => /^package:(.*)/.exec(each)?.[1] ?? [])));
  }),

  define("require", attaching, (given) => {
    const name = packageGiven(given.package, given["character.only"]);
    const exported = packageExports(name);
    if (exported) attachPackage(name, exported);
    else if (!given.quietly) warn(explainAbsentPackage(name));
    return invisible(LogicalVector.of(exported !== undefined));
  }),

  define("requireNamespace", { package: arg.text, quietly: arg.flag.or(false) }, (given) =>
    invisible(LogicalVector.of(packageExports(given.package) !== undefined)),
  ),

  ...["loadNamespace", "asNamespace", "getNamespace"].map((name) =>
    define(name, { package: arg.text }, (given) => {
      const exported = requirePackage(given.package);
      if (isAlwaysAttached(given.package)) return BASE_ENVIRONMENT;
      throw new RError(
        `the package ${given.package} has no environment of its own: write ${given.package}::${[...exported.keys()][0]}`,
      );
    }),
  ),

  define("getNamespaceExports", { ns: arg.text }, ({ ns }) => {
    requireWholeLibrary();
    return CharacterVector.from([...requirePackage(ns).keys()]);
  }),
  define("getExportedValue", { ns: arg.text, name: arg.text }, ({ ns, name }) => exportedValue(ns, name)),
  define("loadedNamespaces", {}, () => CharacterVector.from(packageNames())),
  define("isNamespaceLoaded", { name: arg.text }, ({ name }) => LogicalVector.of(packageExports(name) !== undefined)),

  qualifier("::"),
  qualifier(":::"),
];
