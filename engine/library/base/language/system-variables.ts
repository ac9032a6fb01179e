import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { journal } from "../../../table/journal.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** The session's own copy of its host's environment variables. */
const systemVariables = (): Map<string, string> => new Map(session().host.systemVariables);

export function systemVariable(name: string): string | undefined {
  return session().state(systemVariables).get(name);
}

function setSystemVariable(name: string, value: string | undefined): void {
  const variables = session().state(systemVariables);
  const store = (text: string | undefined): void =>
    void (text === undefined ? variables.delete(name) : variables.set(name, text));
  const old = variables.get(name);
  journal({ undo: () => store(old) });
  store(value);
}

export const builtins: Definitions = [
  define(
    "Sys.getenv",
    { x: arg.texts.nullable, unset: arg.texts.defaulting('""'), names: arg.flagOrNa.or(null, "NA") },
    ({ x, unset, names }) => {
      const wanted = x?.toStrings() ?? [...session().state(systemVariables).keys()].sort();
      const values = CharacterVector.from(
        wanted.map((name) => systemVariable(name) ?? (unset?.length ? unset.get(0) : "")),
      );
      return (names ?? (!x || x.length > 1)) ? setNames(values, wanted) : values;
    },
  ),
  define("Sys.setenv", { "...": arg.dots }, ({ "...": { values, names } }) => {
    if (!names || names.includes("")) throw new RError('Sys.setenv() takes `NAME = "value"`');
    if (values.some(({ length }) => length !== 1))
      throw new RError("each value in Sys.setenv() must be a single string");
    for (const [i, name] of names.entries()) setSystemVariable(name, textOf(values[i]).toStrings()[0]);
    return invisible(LogicalVector.build(values.length, () => true));
  }),
  define("Sys.unsetenv", { x: arg.texts }, ({ x }) => {
    for (const name of x.toStrings()) setSystemVariable(name, undefined);
    return LogicalVector.build(x.length, () => true);
  }),
];
