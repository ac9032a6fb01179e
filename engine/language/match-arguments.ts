import { RError } from "../vector/errors.ts";
import type { RValue } from "../vector/value.ts";
import { Dots } from "./promise.ts";
import { didYouMean } from "./suggest.ts";
import { type ArgumentNames, MISSING } from "./syntax.ts";

const NO_DOTS = new Dots([], null);

/**
 * R's matching: exact names, then unique prefixes, then positions. Gives one entry for each parameter:
 * its argument, MISSING, or Dots for `...`. `owner` names the function in errors.
 */
export function matchArguments(
  parameters: readonly string[],
  args: readonly RValue[],
  names: ArgumentNames,
  owner: () => string,
): RValue[] {
  const dotsAt = parameters.indexOf("...");
  const matched: RValue[] = [];
  for (let i = 0; i < parameters.length; i++) matched.push(MISSING);
  const positionalCount = dotsAt < 0 ? parameters.length : dotsAt;
  const used = names && matchNames(parameters, positionalCount, args, names, matched, owner);

  let rest: RValue[] | null = null;
  let restNames: string[] | null = null;
  let next = 0;
  for (let i = 0; i < args.length; i++) {
    if (used?.[i]) continue;
    const name = names ? names[i] : "";
    if (name === "") {
      if (used) while (next < positionalCount && matched[next] !== MISSING) next++;
      if (next < positionalCount) {
        matched[next++] = args[i];
        continue;
      }
    }
    if (dotsAt < 0) throw unusedArgument(parameters, name, args.length, owner());
    rest ??= [];
    if (name !== "") restNames ??= rest.map(() => "");
    rest.push(args[i]);
    restNames?.push(name);
  }
  if (dotsAt >= 0) matched[dotsAt] = rest ? new Dots(rest, restNames) : NO_DOTS;
  return matched;
}

/** Fills `matched` from the named arguments, and says which arguments that used. */
function matchNames(
  parameters: readonly string[],
  abbreviableCount: number,
  args: readonly RValue[],
  names: readonly string[],
  matched: RValue[],
  owner: () => string,
): boolean[] {
  const used = names.map(() => false);
  const exact = parameters.map(() => false);
  const assign = (i: number, position: number): void => {
    if (matched[position] !== MISSING) throw new RError(`${owner()} got \`${parameters[position]}\` more than once`);
    matched[position] = args[i];
    used[i] = true;
  };
  for (let i = 0; i < names.length; i++) {
    const position = names[i] === "" || names[i] === "..." ? -1 : parameters.indexOf(names[i]);
    if (position < 0) continue;
    assign(i, position);
    exact[position] = true;
  }
  for (let i = 0; i < names.length; i++) {
    if (used[i] || names[i] === "") continue;
    const fitting = parameters.filter((each, at) => at < abbreviableCount && !exact[at] && each.startsWith(names[i]));
    if (fitting.length > 1) throw new RError(`in ${owner()}, \`${names[i]}\` could mean ${fitting.join(" or ")}`);
    if (fitting.length === 1) assign(i, parameters.indexOf(fitting[0]));
  }
  return used;
}

function unusedArgument(parameters: readonly string[], name: string, given: number, owner: string): RError {
  if (name !== "") return new RError(`${owner} has no argument \`${name}\`.${didYouMean(name, parameters)}`);
  const taken = parameters.length === 1 ? "1 argument" : `${parameters.length} arguments`;
  return new RError(`${owner} takes ${taken} (${parameters.join(", ")}) but got ${given}`);
}
