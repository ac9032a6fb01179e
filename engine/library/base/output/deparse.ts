import type { DeparseStyle } from "../../../language/deparse/style.ts";
import { deparse } from "../../../language/deparse.ts";
import { MISSING } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { unsupported } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { writeTo } from "./destination.ts";

const SWITCHES = {
  keepInteger: "keepInteger",
  keepNA: "keepNa",
  niceNames: "niceNames",
  showAttributes: "showAttributes",
  quoteExpressions: "quoteExpressions",
  digits17: "digits17",
} as const;

/** These concern source references and promises, which are never deparsed here. */
const WITHOUT_EFFECT = ["useSource", "warnIncomplete", "delayPromises"];

const control = arg
  .parameter<Partial<DeparseStyle>>("names of deparsing options", (given) => {
    if (given !== NULL && !(given instanceof CharacterVector)) return undefined;
    const wanted = given instanceof CharacterVector ? given.toStrings() : [];
    const unknown = wanted.find((name) => ![...Object.keys(SWITCHES), "all", ...WITHOUT_EFFECT].includes(name));
    if (unknown) throw unsupported(`the deparsing option "${unknown}"`);
    const isOn = (name: string): boolean => wanted.includes(name) || wanted.includes("all");
    return Object.fromEntries(Object.entries(SWITCHES).map(([name, field]) => [field, isOn(name)]));
  })
  .or({}, 'c("keepNA", "keepInteger", "niceNames", "showAttributes")');

const PARAMETERS = { backtick: arg.flag.optional, control, nlines: arg.integer.or(-1) };

function linesOf(given: ArgumentsOf<typeof PARAMETERS> & { expr: RValue; "width.cutoff": number }): string[] {
  const { expr, backtick, control, nlines, "width.cutoff": widthCutoff } = given;
  const lines = deparse(expr, { ...control, widthCutoff, ...(backtick === undefined ? {} : { backtick }) });
  return nlines > 0 ? lines.slice(0, nlines) : lines;
}

/** `quote(expr = )` is a value here like any other. */
const anything = arg.value.or(MISSING, null);

export const builtins: Definitions = [
  define("deparse", { expr: anything, "width.cutoff": arg.count.or(60), ...PARAMETERS }, (given) =>
    CharacterVector.from(linesOf(given)),
  ),

  define(
    "deparse1",
    { expr: anything, collapse: arg.text.or(" "), "width.cutoff": arg.count.or(500), ...PARAMETERS },
    (given) => CharacterVector.of(linesOf(given).join(given.collapse)),
  ),

  define("dput", { x: arg.value, file: arg.value.defaulting('""'), control }, ({ x, file, control }) => {
    writeTo(file, `${deparse(x, { ...control, backtick: true }).join("\n")}\n`);
    return invisible(x);
  }),
];
