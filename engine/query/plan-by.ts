import { deparseLine } from "../language/deparse.ts";
import type { Environment } from "../language/environment.ts";
import { evaluate } from "../language/evaluate.ts";
import { isFunction } from "../language/functions.ts";
import { isCallTo, isLanguage, makeCall, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { ListVector } from "../vector/list.ts";
import { uniqueNames } from "../vector/unique-names.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { builtinCalled, evaluateOutside, isListCall, namesIn, withoutEval } from "./inspect-code.ts";
import type { Code, GroupKey, GroupsPlan, Query } from "./plan.ts";
import { selectColumns, unknownColumn } from "./select-columns.ts";
import type { Source } from "./source.ts";

/** Calls whose value is a vector of names even where a variable in them is named like a column. */
const NAME_MAKERS = ["c", "key", "names", "intersect", "setdiff"];

export function isByEachRow(by: Code | null): boolean {
  return by?.code instanceof RSymbol && by.code.name === ".EACHI";
}

export function planGroups({ by, j }: Query, source: Source): GroupsPlan | null {
  if (!by) return null;
  if (isByEachRow(by)) {
    if (!source.join)
      throw new RError("`by = .EACHI` makes a group for each row of a table in `i`, and this query joins none");
    return { kind: "each", names: source.join.conditions.map(({ x }) => source.x.names[x]) };
  }
  const isColumn = (name: string): boolean => source.find(name) !== undefined;
  const { code, environment } = withoutEval(by, isColumn);
  const given = keysOf(code, environment, source, by.code);
  const used = [...new Set(given.flatMap((key) => [...namesIn(key.code)]))].filter(isColumn);
  const inJ = j ? namesIn(j.code) : new Set<string>();
  const chosen = given.map((key) => {
    if (key.name !== "") return key.name;
    const name = automaticName(key.code);
    return inJ.has(name) && !(key.code instanceof RSymbol) ? deparseLine(key.code) : name;
  });
  const names = uniqueNames(chosen);
  return { kind: "keys", names, keys: given.map((key, k) => ({ name: names[k], code: key.code })), environment, used };
}

/** The keys, of which some may have no name yet. */
function keysOf(code: RValue, environment: Environment, source: Source, written: RValue): GroupKey[] {
  const isColumn = (name: string): boolean => source.find(name) !== undefined;
  if (isCallTo(code, "{") && code.args.length === 1) return keysOf(code.args[0], environment, source, code.args[0]);
  if (isCallTo(code, "c") && namesIn(code).has(".I")) {
    if (code.args.length === 1) return keysOf(code.args[0], environment, source, code.args[0]);
    throw new RError("c() in `by` takes names. To group by `.I` and more, write .(.I, ...)");
  }
  if (isListCall(code)) {
    return code.args.flatMap((each, k) => (each === NULL ? [] : { name: code.argumentNames?.[k] ?? "", code: each }));
  }
  if (code instanceof RSymbol && (isColumn(code.name) || code.name === ".I")) {
    return [{ name: written instanceof RCall ? automaticName(written) : "", code }];
  }
  if (isCallTo(code, ":") && code.args.every((end) => end instanceof RSymbol && isColumn(end.name))) {
    return columnKeys(
      selectColumns(source.x, code, environment, "`by`").map((at) => source.x.names[at]),
      source,
    );
  }
  if (code instanceof RSymbol) {
    const binding = environment.lookUp(code);
    if (!code.name.startsWith("..") && (!binding || isFunction(binding)))
      throw unknownColumn(code.name, source.names(), "`by`");
  }
  if (code instanceof RCall && builtinCalled(code, environment) === "mget" && code.args.length === 1)
    return valueKeys(evaluate(code.args[0], environment), { code, environment }, source);
  const variables = [...namesIn(code)];
  const isOutside = (name: string): boolean => !isColumn(name) && name !== ".I" && name !== ".N";
  const makesNames = isCallTo(code, ...NAME_MAKERS) && variables.every((name) => environment.lookUp(symbol(name)));
  if (
    makesNames ||
    (variables.every(isOutside) && ![...namesIn(code, true)].some((name) => name === "get" || name === "eval"))
  ) {
    return valueKeys(evaluateOutside({ code, environment }), { code, environment }, source);
  }
  return [{ name: "", code }];
}

/** For a `by` that needed no column: it gave column names, or the groups themselves. */
function valueKeys(value: RValue, { code, environment }: Code, source: Source): GroupKey[] {
  if (value === NULL) return [];
  if (value instanceof ListVector)
    return value.items.map((item, k) => ({
      name: value.nameList()?.[k] || (value.length > 1 ? `V${k + 1}` : automaticName(code)),
      code: item,
    }));
  if (isLanguage(value)) return keysOf(value, environment, source, value);
  const isNames =
    value instanceof CharacterVector &&
    (value.length !== source.x.rowCount ||
      value.length === 1 ||
      isCallTo(code, ...NAME_MAKERS) ||
      value.toStrings().every((name) => source.find(name)));
  if (!isNames) return [{ name: automaticName(code), code: value }];
  const texts = value.toStrings();
  const listed =
    texts.length === 1 && !source.find(texts[0]) ? texts[0].split(",").filter((text) => text !== "") : texts;
  return columnKeys(
    listed.map((text) => (source.find(text) ? text : text.trim().replace(/^`(.*)`$/, "$1"))),
    source,
  );
}

function columnKeys(names: readonly string[], source: Source): GroupKey[] {
  return names.map((name) => {
    if (!source.find(name)) throw unknownColumn(name, source.names(), "`by`");
    return { name, code: symbol(name) };
  });
}

/** The first word in the code, as data.table has it: `substr` for `substr(word, 1, 1)` and `n` for `n > 2`. */
function automaticName(code: RValue): string {
  if (code instanceof RSymbol) return code.name === ".I" ? "I" : code.name;
  const names = [...namesIn(code instanceof RCall ? code : makeCall("by", []), true)];
  return names.find((name) => name !== "eval" && /^[\p{L}\d. ]/u.test(name)) ?? names[0];
}
