import { shortCode } from "../language/describe.ts";
import { type Join, joinMethod } from "../table/join/join.ts";
import { LogicalVector } from "../vector/logical.ts";
import { isListCall } from "./inspect-code.ts";
import type { Computation, Plan } from "./plan.ts";
import type { Step } from "./steps.ts";

const LABEL_WIDTH = 9;
const MAX_LISTED = 12;

/** The plan in words, a line for each part. */
export function explainPlan(plan: Plan): string[] {
  const { x } = plan.query;
  const sections: [string, string[]][] = [
    [
      "table",
      [
        `${counted(x.rowCount, "row")}, ${counted(x.columns.length, "column")}${x.key.length > 0 ? `, key ${listed(x.key)}` : ""}`,
      ],
    ],
    ["rows", [rowsLine(plan)]],
    ["groups", [groupsLine(plan)]],
    [plan.output.kind === "update" ? "update" : "output", outputLines(plan)],
  ];
  return sections.flatMap(([label, lines]) =>
    lines.map((line, k) => (k === 0 ? `${label}:` : "").padEnd(LABEL_WIDTH) + line),
  );
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

function listed(names: readonly string[]): string {
  return (
    names.slice(0, MAX_LISTED).join(", ") + (names.length > MAX_LISTED ? ` and ${names.length - MAX_LISTED} more` : "")
  );
}

function rowsLine({ rows, query, output }: Plan): string {
  const except = "negated" in rows && rows.negated ? "all except those of: " : "";
  switch (rows.kind) {
    case "all":
    case "none":
      return rows.kind;
    case "given":
      return `${except}${rows.value instanceof LogicalVector ? "given flags" : counted(rows.value.length, "given row number")}`;
    case "scan":
      return `${except}scan with ${shortCode(rows.code)}${rows.index ? `, starting an index on ${listed(rows.index)}` : ""}`;
    case "condition":
      return `${except}scan with ${shortCode(rows.code)}, in one pass`;
    case "order":
      return `radix sort by ${rows.code.args.map((each) => shortCode(each)).join(", ")}`;
    case "lookup":
      return `${except}${methodOf(rows.join)}, for ${counted(rows.join.i.rowCount, "value")}`;
    case "join": {
      const { x, i, conditions, multiple } = rows.join;
      const on = conditions.map((each) => `${x.names[each.x]} ${each.operator} i.${i.names[each.i]}`);
      const unmatched = query.keepUnmatched && output.kind !== "update" && !rows.negated ? "give NA" : "are dropped";
      const matches = multiple === "all" ? "" : `, ${multiple} match only`;
      return `${except}join to ${counted(i.rowCount, "row")} on ${listed(on)}, by ${methodOf(rows.join)}${matches}; unmatched rows ${unmatched}`;
    }
  }
}

function methodOf(join: Join): string {
  const method = joinMethod(join);
  if (typeof method !== "string") return `binary search in the index ${listed(method.names)}`;
  if (method === "key") return `binary search in the key ${listed(join.x.key)}`;
  return { hash: "hashing", rolling: "sorting and rolling the last column", unequal: "sorting and range search" }[
    method
  ];
}

function groupsLine({ groups, query }: Plan): string {
  if (!groups || groups.names.length === 0) return "none";
  if (groups.kind === "each") return "one for each row of i";
  const keys = groups.keys.map(({ name, code }) => (shortCode(code) === name ? name : `${name} = ${shortCode(code)}`));
  return `by ${listed(keys)}, ${query.sorted ? "sorted, as the result's key" : "in order of first appearance"}`;
}

function outputLines({ output, groups, source }: Plan): string[] {
  if (output.kind === "rowNumbers") return ["row numbers"];
  if (output.kind === "columns") return [`columns ${listed((output.columns ?? source.all()).map(({ name }) => name))}`];
  const targets =
    output.kind === "update"
      ? output.targets.map(({ name, position }) => (position < 0 ? `${name} (new)` : name))
      : null;
  if (!output.vectorised) return interpretedLines(output, targets, groups !== null);
  const { outputs, having } = output.vectorised;
  const lines = outputs.map(
    ({ name, step }, k) => `${targets?.[k] ?? (name || `V${k + 1}`)} = ${spell(step)}: vectorised`,
  );
  return having ? [`for the groups in which ${spell(having)}`, ...lines] : lines;
}

function interpretedLines({ code }: Computation, targets: readonly string[] | null, grouped: boolean): string[] {
  const how = grouped ? "interpreted, once for each group" : "evaluated once, on whole columns";
  if (!isListCall(code) || (targets && targets.length !== code.args.length)) {
    return [`${targets ? `${listed(targets)} = ` : ""}${shortCode(code)}: ${how}`];
  }
  return code.args.map(
    (item, k) => `${targets?.[k] ?? (code.argumentNames?.[k] || `V${k + 1}`)} = ${shortCode(item)}: ${how}`,
  );
}

/** A step as R code, after `get()`, `lapply()` and the user's functions have been resolved. */
function spell(step: Step, nested = false): string {
  switch (step.op) {
    case "constant":
      return shortCode(step.value);
    case "variable":
      return step.name;
    case "column":
      return step.column.name;
    case "positions":
      return "seq_len(.N)";
    case "map": {
      const { name } = step.callee;
      const parts = step.inputs.map(
        (input, k) => (step.names?.[k] ? `${step.names[k]} = ` : "") + spell(input, !/^\w/.test(name)),
      );
      if (/^\w/.test(name)) return `${name}(${parts.join(", ")})`;
      const text = parts.length === 1 ? name + parts[0] : parts.join(` ${name} `);
      return nested ? `(${text})` : text;
    }
    case "reduce":
      return `${step.name}(${step.inputs.map((input) => spell(input)).join(", ")}${step.naRm ? ", na.rm = TRUE" : ""})`;
    case "length":
      return `length(${spell(step.input)})`;
    case "window":
      return `${step.name}(${spell(step.input)})`;
    case "shift":
      return `shift(${spell(step.input)}, ${step.lag}${step.fill ? `, fill = ${shortCode(step.fill)}` : ""})`;
    case "branch": {
      const text = `if (${spell(step.condition)}) ${spell(step.yes, true)} else ${spell(step.no)}`;
      return nested ? `(${text})` : text;
    }
    case "pick":
      return `${spell(step.input, true)}[${spell(step.position)}]`;
    case "subset": {
      const { selector } = step;
      if (selector.kind === "where") return `${spell(step.input, true)}[${spell(selector.condition)}]`;
      return `${selector.kind}(${spell(step.input)}, ${selector.count})`;
    }
  }
}
