import { deparseLine } from "../../language/deparse.ts";
import { shortCode } from "../../language/describe.ts";
import type { Environment } from "../../language/environment.ts";
import { force } from "../../language/evaluate.ts";
import { Builtin, Closure } from "../../language/functions.ts";
import { type HelpTopic, session } from "../../language/session.ts";
import { didYouMean } from "../../language/suggest.ts";
import { isCallTo, MISSING, RCall, RSymbol, symbol } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { explainAbsent } from "../absent.ts";
import { explainAbsentPackage } from "../absent-package.ts";
import { QUERY_SIGNATURE } from "../datatable/query.ts";
import { type Definitions, define } from "../define.ts";
import { packageExports, packageNames } from "../packages.ts";
import * as arg from "../parameters.ts";

const QUERY_ARGUMENTS = Object.keys(QUERY_SIGNATURE).slice(1);

function nameIn(code: RValue): string {
  if (code instanceof RSymbol) return code.name;
  const text = code instanceof CharacterVector && code.length === 1 ? code.get(0) : null;
  if (text) return text;
  throw new RError(`help needs a name, as in ?fread or ?":=", not ${shortCode(code)}`);
}

function usageOf(name: string, value: RValue | undefined): string {
  const parameters =
    value instanceof Closure
      ? value.parameters.map(({ name, fallback }) => [name.name, fallback === MISSING ? null : deparseLine(fallback)])
      : value instanceof Builtin
        ? value.parameters?.filter(({ isRefused }) => !isRefused).map(({ name, fallback }) => [name, fallback])
        : null;
  if (!parameters) return name;
  return `${name}(${parameters.map(([name, fallback]) => (fallback ? `${name} = ${fallback}` : name)).join(", ")})`;
}

function findTopic(name: string, packageName: string | null, environment: Environment): HelpTopic | null {
  const bound = packageName === null ? environment.lookUp(symbol(name)) : undefined;
  const value = bound && force(bound);
  if (value instanceof Closure) return { name, package: null, text: usageOf(name, value) };
  const owners = (packageName === null ? packageNames() : [packageName]).filter((each) =>
    packageExports(each)?.has(name),
  );
  const owner = owners.find((each) => packageExports(each)?.get(name) === value) ?? owners[0];
  if (owner) return { name, package: owner, text: `${owner}::${usageOf(name, packageExports(owner)?.get(name))}` };
  if (!QUERY_ARGUMENTS.includes(name)) return null;
  return { name, package: "data.table", text: `${name} is an argument of DT[i, j, by, ...]` };
}

function whyNoHelp(name: string, packageName: string | null, environment: Environment): string {
  if (packageName !== null) {
    return `${packageExports(packageName) ? `${packageName} has no such name` : explainAbsentPackage(packageName)}.`;
  }
  if (environment.lookUp(symbol(name))) return `It is a variable of yours: str(${name}) describes it.`;
  const absent = explainAbsent(name);
  const names = packageNames().flatMap((each) => [...(packageExports(each)?.keys() ?? [])]);
  return absent ? `${absent}.` : didYouMean(name, [...names, ...QUERY_ARGUMENTS]);
}

/** As in R, a topic that is not found is no error. */
function showHelp(name: string, packageName: string | null, environment: Environment): RValue {
  const topic = findTopic(name, packageName, environment);
  const { host, sinks } = session();
  if (!topic) {
    const reason = whyNoHelp(name, packageName, environment).trim();
    session().writeMessage(`${`There is no help for \`${name}\`. ${reason}`.trim()}\n`);
  } else if (host.showHelp && sinks.length === 0) {
    host.showHelp(topic);
  } else {
    session().write(`${topic.text}\n`);
  }
  return invisible(NULL);
}

/** `name`, `package::name`, or a call of either. */
function showHelpOnCode(code: RValue, packageName: string | null, environment: Environment): RValue {
  if (isCallTo(code, "?")) throw new RError("`??` is not supported in Bracket. The Help panel has a search");
  if (isCallTo(code, "::")) return showHelp(nameIn(code.args[1]), nameIn(code.args[0]), environment);
  if (code instanceof RCall) return showHelpOnCode(code.callee, packageName, environment);
  return showHelp(nameIn(code), packageName, environment);
}

export const builtins: Definitions = [
  define("?", { e1: arg.lazy, e2: arg.notSupported }, ({ e1 }) => showHelpOnCode(e1.expression, null, e1.environment)),

  define("help", { topic: arg.lazy.optional, package: arg.lazy.optional }, (given, { environment }) => {
    const packageName = given.package ? nameIn(given.package.expression) : null;
    if (!given.topic && packageName !== null) {
      const names = packageExports(packageName)?.keys();
      if (!names) throw new RError(explainAbsentPackage(packageName));
      session().write(`${[...names].sort().join("\n")}\n`);
      return invisible(NULL);
    }
    if (!given.topic) return showHelp("help", null, environment);
    const { expression } = given.topic;
    const isComputed = expression instanceof RCall && !isCallTo(expression, "::");
    return showHelpOnCode(isComputed ? given.topic.force() : expression, packageName, environment);
  }),
];
