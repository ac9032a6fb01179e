import { describe } from "../language/describe.ts";
import { Environment } from "../language/environment.ts";
import { force } from "../language/evaluate.ts";
import { rebuilt } from "../language/substitute.ts";
import { MISSING, makeCall, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { setClass } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";

export type Substitutions = ReadonlyMap<string, RValue>;

/** Reads the `env` argument: text becomes a name and a list a call of `list`, unless wrapped in `I()`. */
export function readSubstitutions(env: RValue): Substitutions {
  const entries = entriesOf(env);
  const names = entries.map(([name]) => name);
  if (names.includes("")) throw new RError("every item of `env` needs a name: the one that it replaces");
  if (new Set(names).size < names.length) throw new RError("`env` has the same name twice");
  return new Map(entries.map(([name, value]) => [name, env.inherits("AsIs") ? value : asCode(value, name)]));
}

function entriesOf(env: RValue): [string, RValue][] {
  if (env instanceof Environment) return env.boundSymbols().map((name) => [name.name, force(env.own(name) as RValue)]);
  if (env instanceof ListVector) return env.items.map((item, k) => [env.nameList()?.[k] ?? "", item]);
  throw new RError(`\`env\` must be a named list, not ${describe(env)}`);
}

function withoutAsIs(value: RValue): RValue {
  if (!value.inherits("AsIs")) return value;
  return setClass(value.withAttributes(value.attributes), ...value.classes().filter((each) => each !== "AsIs"));
}

function asCode(value: RValue, name: string): RValue {
  if (value.inherits("AsIs")) return withoutAsIs(value);
  if (value instanceof ListVector && value.type === "list" && !value.hasClass()) {
    return makeCall(
      "list",
      value.items.map((item) => asCode(item, name)),
      value.nameList(),
    );
  }
  if (!(value instanceof CharacterVector)) return value;
  if (value.length === 1 && value.get(0)) return symbol(value.toStrings()[0]);
  throw new RError(
    `\`${name}\` in \`env\` must be one name, not ${describe(value)}: use as.list() for several, or I() for plain text`,
  );
}

/** Like `substitute`, but the names of arguments are replaced too. */
export function substitute2(code: RValue, substitutions: Substitutions): RValue {
  if (code instanceof RSymbol) return code === MISSING ? code : (substitutions.get(code.name) ?? code);
  if (!(code instanceof RCall)) return code;
  const names = code.argumentNames?.map((name) => {
    const replacement = substitutions.get(name) ?? symbol(name);
    if (replacement instanceof RSymbol) return replacement.name;
    throw new RError(
      `\`${name}\` is the name of an argument, so \`env\` must give a name for it, not ${describe(replacement)}`,
    );
  });
  const args = code.args.map((argument) => substitute2(argument, substitutions));
  return rebuilt(code, substitute2(code.callee, substitutions), args, names ?? null);
}
