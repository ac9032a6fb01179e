import { callBuiltin, callFunction } from "../../language/call.ts";
import { escapeText } from "../../language/deparse/escape.ts";
import { Environment } from "../../language/environment.ts";
import { evaluate } from "../../language/evaluate.ts";
import { isFunction } from "../../language/functions.ts";
import { parse } from "../../language/parser/parse.ts";
import { session } from "../../language/session.ts";
import { MISSING, symbol } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { displayWidth, trimToWidth } from "../../print/width.ts";
import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { RError } from "../../vector/errors.ts";
import { isAtomic } from "../../vector/list.ts";
import { NULL, pinned, type RValue } from "../../vector/value.ts";
import { scopeOfItems } from "../base/frames/verbs.ts";
import { listOf } from "../base/objects/convert.ts";
import { joinWithLast, pasteKeepingMissing, replaceMissing, requireRecyclable } from "../base/text/join.ts";
import { paste } from "../base/text/paste.ts";
import { type ArgumentsOf, type CallSite, type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { segmentsOf, trimTemplate } from "./template.ts";

const signature = {
  "...": arg.lazyDots,
  ".sep": arg.text.or(""),
  ".envir": arg.value.optional,
  ".open": arg.text.or("{"),
  ".close": arg.text.or("}"),
  ".na": arg.value.or(CharacterVector.of("NA"), '"NA"'),
  ".null": arg.value.or(CharacterVector.from([]), "character()"),
  ".comment": arg.texts.or(CharacterVector.of("#"), '"#"'),
  ".literal": arg.flag.or(false),
  ".transformer": arg.func.optional,
  ".trim": arg.flag.or(true),
};

function asGlue(texts: CharacterVector): CharacterVector {
  return setClass(texts.withAttributes(texts.attributes), "glue", "character");
}

export function evaluateText(code: string, environment: Environment): RValue {
  return parse(code).reduce((_, statement) => evaluate(statement.expression, environment), NULL);
}

/** As `scopeOfItems`, but a named vector will do as well. */
export function scopeOver(data: RValue, parent: Environment): Environment {
  return scopeOfItems(isAtomic(data) ? listOf(data) : data, parent);
}

/** Makes variables of the named arguments, and gives the values of the others. */
function bindNamed({ values, names }: arg.Rest<arg.Lazy>, scope: Environment, site: CallSite): RValue[] {
  return values.flatMap((value, k) => {
    if (value.expression === MISSING) return [];
    if (!names?.[k]) return [value.force()];
    // A named argument may use the earlier ones, unless it was passed on from elsewhere.
    scope.set(
      symbol(names[k]),
      value.environment === site.environment ? evaluate(value.expression, scope) : value.force(),
    );
    return [];
  });
}

function interpolate(data: RValue, given: ArgumentsOf<typeof signature>, site: CallSite): RValue {
  const scope = new Environment(scopeOver(data, scopeOver(given[".envir"] ?? NULL, pinned(site.environment))));
  const pieces = bindNamed(given["..."], scope, site);
  const orNull = (value: RValue): RValue => (value === NULL ? given[".null"] : value);
  const templates = pieces
    .map(orNull)
    .filter((piece) => piece !== NULL)
    .map(textOf);
  if (templates.length === 0 || templates.some((piece) => piece.length === 0)) return asGlue(CharacterVector.from([]));
  if (templates.some((piece) => piece.length > 1))
    throw new RError("each piece of a glue() template must be a single string");
  if (given[".na"] === NULL && templates.some((piece) => piece.hasMissing())) return asGlue(CharacterVector.of(null));
  const template = paste(templates, given[".sep"]).toStrings()[0];
  const delimiters = {
    open: given[".open"],
    close: given[".close"],
    comment: given[".comment"].toStrings()[0] ?? "",
    literal: given[".literal"],
  };
  const transformer = given[".transformer"];
  const parts = segmentsOf(given[".trim"] ? trimTemplate(template) : template, delimiters).flatMap(
    ({ text, isCode }) => {
      if (!isCode) return [CharacterVector.of(text)];
      const value = orNull(
        transformer ? callFunction(transformer, [CharacterVector.of(text), scope]) : evaluateText(text, scope),
      );
      if (isFunction(value))
        throw new RError(`{${text}} in the template is a function: is a variable of that name missing?`);
      return value === NULL ? [] : [textOf(value)];
    },
  );
  requireRecyclable(parts);
  const missing = given[".na"] === NULL ? null : textOf(given[".na"]).get(0);
  return asGlue(pasteKeepingMissing(missing === null ? parts : parts.map((part) => replaceMissing(part, missing)), ""));
}

export function defineGlue(name: string) {
  return define(name, signature, (given, site) => interpolate(NULL, given, site));
}

export function defineGlueData(name: string) {
  return define(name, { ".x": arg.value, ...signature }, (given, site) => interpolate(given[".x"], given, site));
}

/** A transformer that runs no code: the braces may hold only a name. */
const lookUpOnly = define("lookUpOnly", { text: arg.text, envir: arg.environment }, ({ text, envir }) =>
  evaluate(symbol(text), envir),
);

function defineQuoting(name: string, quote: string) {
  return define(name, { x: arg.texts }, ({ x }) => mapText(x, CharacterVector, (text) => escapeText(text, quote)));
}

export const builtins: Definitions = [
  defineGlue("glue"),
  defineGlueData("glue_data"),
  define("glue_safe", { ...signature, ".transformer": arg.func.or(lookUpOnly) }, (given, site) =>
    interpolate(NULL, given, site),
  ),

  define(
    "glue_collapse",
    { x: arg.texts, sep: arg.text.or(""), width: arg.number.or(Infinity), last: arg.text.or("") },
    ({ x, sep, width, last }) => {
      if (x.length === 0 || x.hasMissing()) return asGlue(x.blank(Math.min(x.length, 1)));
      const joined = joinWithLast(x.toStrings(), sep, last || sep);
      return asGlue(CharacterVector.of(displayWidth(joined) > width ? `${trimToWidth(joined, width - 3)}...` : joined));
    },
  ),

  define("as_glue", { x: arg.texts, "...": arg.unusedDots }, ({ x }) => asGlue(x)),
  define("trim", { x: arg.texts }, ({ x }) => mapText(x, CharacterVector, trimTemplate)),
  define("identity_transformer", { text: arg.text, envir: arg.environment }, ({ text, envir }) =>
    evaluateText(text, envir),
  ),
  defineQuoting("single_quote", "'"),
  defineQuoting("double_quote", '"'),
  defineQuoting("backtick", "`"),

  defineMethod("print", "glue", { x: arg.texts, "...": arg.unusedDots, sep: arg.text.or("\n") }, ({ x, sep }) => {
    if (x.length > 0) session().write(x.toStrings().join(sep) + (sep.includes("\n") ? "\n" : ""));
    return invisible(x);
  }),
  defineMethod("+", "glue", { e1: arg.texts, e2: arg.texts }, ({ e1, e2 }) => asGlue(paste([e1, e2], ""))),
  ...["[", "[["].map((generic) =>
    defineMethod(generic, "glue", { x: arg.texts, i: arg.value.or(MISSING) }, ({ x, i }) =>
      asGlue(textOf(callBuiltin(generic, [x.withAttribute("class", null), i]))),
    ),
  ),
];
