import { raiseMessage, simpleCondition } from "../../language/conditions.ts";
import { session } from "../../language/session.ts";
import * as arg from "../parameters.ts";

export const verbose = arg.flag.defaulting("FALSE");

/** Raises an R message. */
export function inform(text: string): void {
  raiseMessage(simpleCondition("message", `${text}\n`));
}

/** Tells what a function did, if its `verbose` argument or else the option asks for that. */
export function report(given: boolean | undefined, lines: () => readonly string[]): void {
  if (given ?? session().scalarOption("datatable.verbose", false)) inform(lines().join("\n"));
}
