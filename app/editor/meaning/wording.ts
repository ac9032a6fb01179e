import { tokenize } from "../syntax/tokens.ts";
import { argumentsOf, binaryOf, calleeOf, isName, type Node, operandOf } from "../syntax/tree.ts";
import { isConstant, listItems } from "./query.ts";
import type { Scope } from "./tables.ts";

const MAX_QUOTED = 48;

const COMPARISONS = new Map([
  ["==", "is"],
  ["!=", "is not"],
  [">", "is over"],
  [">=", "is at least"],
  ["<", "is under"],
  ["<=", "is at most"],
]);

const SUMMARIES = new Map([
  ["mean", "the mean of"],
  ["median", "the median of"],
  ["sum", "the sum of"],
  ["min", "the lowest"],
  ["max", "the highest"],
  ["sd", "the standard deviation of"],
  ["var", "the variance of"],
  ["first", "the first"],
  ["last", "the last"],
  ["uniqueN", "the number of distinct values of"],
  ["cumsum", "the running sum of"],
]);

export function listed(items: readonly string[], conjunction = "and"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** Puts expressions into words where their meaning is certain, and quotes them where it is not. */
export class Wording {
  constructor(
    private readonly code: string,
    private readonly scope: Scope,
  ) {}

  quote(node: Node): string {
    if (node.kind === "name") return node.name;
    let text = "";
    for (const token of tokenize(this.code.slice(node.from, node.to))) {
      if (!["space", "newline", "comment"].includes(token.kind)) text += token.text;
      else if (!text.endsWith(" ")) text += " ";
    }
    return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - 1)}…` : text;
  }

  /** The arguments of a call to one of R's own functions, if none has a name. */
  plainArguments(node: Node | null | undefined, ...callees: string[]): Node[] | null {
    const args = this.scope.get(calleeOf(node) ?? "")?.parameters ? null : argumentsOf(node, ...callees);
    const values = args?.map(({ label, value }) => (label ? null : value));
    return values?.length && values.every((value) => value !== null) ? values : null;
  }

  value(node: Node): string {
    if (isName(node, ".N")) return "the number of rows";
    const callee = calleeOf(node) ?? "";
    const summary = this.scope.get(callee)?.parameters ? undefined : SUMMARIES.get(callee);
    const [first, second, third] = argumentsOf(node, callee) ?? [];
    if (!summary || first?.label || first?.value?.kind !== "name" || first.value.name === ".SD" || third) {
      return this.quote(node);
    }
    if (!second) return `${summary} ${first.value.name}`;
    const skipsMissing = second.label?.name === "na.rm" && isConstant(second.value, "TRUE");
    return skipsMissing ? `${summary} ${first.value.name} (ignoring NA)` : this.quote(node);
  }

  /** `null` unless it certainly gives TRUE or FALSE for each row. */
  condition(node: Node): string | null {
    if (node.kind === "group") return this.condition(node.parts[0]);
    const negated = operandOf(node, "!");
    if (negated) {
      const inner = this.condition(negated);
      return inner && (this.test(negated, true) ?? `it is not so that (${inner})`);
    }
    const logic = binaryOf(node, "&", "|");
    if (!logic) return this.test(node, false);
    const { name } = logic.operator;
    const sides = [logic.left, logic.right].map((side) => {
      const words = this.condition(side) ?? `${this.quote(side)} is true`;
      return binaryOf(withoutParentheses(side), name === "&" ? "|" : "&") ? `(${words})` : words;
    });
    return sides.join(name === "&" ? " and " : " or ");
  }

  private test(node: Node, isNegated: boolean): string | null {
    const inner = withoutParentheses(node);
    const is = isNegated ? "is not" : "is";
    const missing = this.plainArguments(inner, "is.na");
    if (missing) return `${this.quote(missing[0])} ${is} missing`;
    const between = this.plainArguments(inner, "between");
    if (between?.length === 3) return this.between(between, is);
    if (inner.kind !== "binary") return null;
    const { operator, left, right } = inner;
    const subject = this.quote(left);
    switch (operator.name) {
      case "%in%":
      case "%chin%":
      case "%notin%": {
        const verb = (operator.name === "%notin%") === isNegated ? "is" : "is not";
        const choices = this.plainArguments(right, "c");
        const areValues = choices?.every(({ kind }) => kind === "string" || kind === "constant");
        const words = choices && areValues && choices.length <= 6 ? choices.map((each) => this.quote(each)) : null;
        return `${subject} ${verb} ${words ? `one of ${words.join(", ")}` : `in ${this.quote(right)}`}`;
      }
      case "%like%":
      case "%ilike%": {
        const rider = operator.name === "%ilike%" ? " in any case" : "";
        return `${subject} ${isNegated ? "does not match" : "matches"} ${this.quote(right)}${rider}`;
      }
      case "%between%": {
        const ends = this.plainArguments(right, "c", ".", "list");
        return ends?.length === 2 ? this.between([left, ...ends], is) : null;
      }
      default: {
        const verb = COMPARISONS.get(operator.name);
        // A comparison with NA keeps no row, whatever it seems to say.
        const isVoid = [left, right].some((side) => side.kind === "constant" && /^N/.test(side.text));
        return verb && !isNegated && !isVoid ? `${subject} ${verb} ${this.value(right)}` : null;
      }
    }
  }

  private between(nodes: readonly Node[], is: string): string {
    const [subject, lower, upper] = nodes.map((node) => this.quote(node));
    return `${subject} ${is} between ${lower} and ${upper}`;
  }

  /** "a, then b descending", for the arguments of `order`. */
  ordering(node: Node): string | null {
    const keys = this.plainArguments(node, "order")?.map((key) => {
      const reversed = operandOf(key, "-");
      return reversed ? `${this.quote(reversed)} descending` : this.quote(key);
    });
    return keys?.join(", then ") ?? null;
  }

  /** The items of `.(a, b = c)` or `c("a", b = "c")`, as `on` and `by` take them. */
  items(node: Node, named: (name: string, value: string) => string): string[] | null {
    const items = node.kind === "string" ? [{ label: null, value: node }] : (listItems(node) ?? argumentsOf(node, "c"));
    const isText = !listItems(node);
    if (!items?.length || items.some(({ value }) => !value || (value.kind === "string") !== isText)) return null;
    return items.map(({ label, value }) => {
      const words = value?.kind === "string" ? value.value : this.quote(value as Node);
      return label ? named(label.name, words) : words;
    });
  }
}

function withoutParentheses(node: Node): Node {
  return node.kind === "group" ? withoutParentheses(node.parts[0]) : node;
}
