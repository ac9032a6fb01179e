import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { session } from "../../../language/session.ts";
import { symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { journal } from "../../../table/journal.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asList } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import { NULL, pinned } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import { isAlwaysAttached, packageNames } from "../../packages.ts";
import * as arg from "../../parameters.ts";

type Bindings = ReadonlyMap<string, RValue>;

/** What `library()` and `attach()` have put on the search path, the latest first, by the names that `search()` gives. */
const searchPath = (): { entries: readonly (readonly [string, Bindings])[] } => ({ entries: [] });

export const searchNames = (): string[] =>
  session()
    .state(searchPath)
    .entries.map(([name]) => name);

/** They all share one environment, in which the later of two wins a name. */
function setSearchPath(entries: readonly (readonly [string, Bindings])[]): void {
  const { attached } = session();
  const path = session().state(searchPath);
  const old = path.entries;
  journal({
    undo: () => {
      path.entries = old;
    },
  });
  path.entries = entries;
  for (const [, bindings] of old) for (const name of bindings.keys()) attached.remove(symbol(name));
  for (const [, bindings] of entries.toReversed()) {
    for (const [name, value] of bindings) {
      if (symbol(name).builtin === value) attached.remove(symbol(name));
      else attached.set(symbol(name), value);
    }
  }
}

function attach(name: string, bindings: Bindings): void {
  setSearchPath([[name, bindings], ...session().state(searchPath).entries]);
}

export function attachPackage(name: string, exported: Bindings): void {
  if (!searchNames().includes(`package:${name}`)) attach(`package:${name}`, exported);
}

export const builtins: Definitions = [
  define("search", {}, () => {
    const names = new Set([
      ...searchNames(),
      ...packageNames()
        .filter(isAlwaysAttached)
        .reverse()
        .map((name) => `package:${name}`),
    ]);
    return CharacterVector.from([".GlobalEnv", ...names]);
  }),
  // Attaching prints nothing, so `warn.conflicts` changes nothing.
  define(
    "attach",
    {
      what: arg.lazy,
      pos: arg.integer.only(2),
      name: arg.text.optional,
      "warn.conflicts": arg.flag.or(true),
    },
    ({ what, name }) => {
      const items = asList(callBuiltin("as.list", [what.force()]));
      const names = items.nameList();
      if (!names && items.length > 0) throw new RError("attach() needs a data frame, an environment or a named list");
      attach(name ?? deparseLine(what.expression), new Map(names?.map((each, k) => [each, pinned(items.items[k])])));
      return invisible(NULL);
    },
  ),
  // A package holds no state here, so `unload` has nothing more to do.
  define(
    "detach",
    { name: arg.lazy.optional, unload: arg.flag.or(false), "character.only": arg.flag.or(false) },
    (given) => {
      const code = given["character.only"] ? given.name?.force() : given.name?.expression;
      const name = code instanceof CharacterVector ? code.toStrings().join() : code && deparseLine(code);
      const position = searchNames().indexOf(name ?? searchNames()[0]);
      if (position < 0)
        throw new RError(`${name ?? "nothing"} is ${name ? "not " : ""}attached by library() or attach()`);
      setSearchPath(session().state(searchPath).entries.toSpliced(position, 1));
      return invisible(NULL);
    },
  ),
];
