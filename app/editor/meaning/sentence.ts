// Reads a query in plain words. What cannot be said for certain is quoted as code, or not said at all.

import {
  allNodes,
  argumentAt,
  argumentsOf,
  binaryOf,
  type Call,
  calleeOf,
  isName,
  type Node,
  operandOf,
  type Program,
  pathTo,
  stringsOf,
} from "../syntax/tree.ts";
import {
  type Assignment,
  assignmentsOf,
  groupNames,
  isConstant,
  isSubscript,
  listItems,
  queryArguments,
  queryValues,
  type Slot,
  slotOf,
} from "./query.ts";
import { scopeAt } from "./scope.ts";
import { columnIn, joinedOf, type Scope, type Shape, sourceOf } from "./tables.ts";
import { listed, Wording } from "./wording.ts";

export interface Phrase {
  readonly text: string;
  /** The part of the query that it reads. */
  readonly slot?: Slot;
  /** The cursor is in that part. */
  readonly isCurrent?: boolean;
}

/** These change what the other arguments mean, or are not data.table's. */
const UNREADABLE = ["env", ""];

const GUIDE: readonly (readonly [Slot, string])[] = [
  ["i", "i: which rows"],
  ["j", "j: what to compute"],
  ["by", "by: for which groups"],
];

/** The chain of queries around a position in words, or a guide to the parts while it is unfinished. */
export function readQueryAt(program: Program, position: number, variables: Scope): Phrase[] | null {
  const path = pathTo(program, position);
  const scope = scopeAt(program, path.findLast(isSubscript)?.from ?? 0, variables);
  const isQuery = (node: Node): node is Call =>
    isSubscript(node) && !isName(node.target, ".SD") && sourceOf(node, scope) !== null;
  const innermost = path.findLast(isQuery);
  if (!innermost) return null;

  const chain = [innermost];
  while (isQuery(chain[0].target)) chain.unshift(chain[0].target);
  for (const node of path.toReversed()) if (isQuery(node) && node.target === chain.at(-1)) chain.push(node);

  const current = [...queryArguments(innermost)].find(([, argument]) => argument === argumentAt(innermost, position));
  const currentSlot = slotOf(current?.[0] ?? null);
  const { from, to } = chain[chain.length - 1];
  const isUnfinished = ({ args }: Call): boolean => args.some(({ label, value }) => label && !value);
  const isFlawed = program.flaws.some((flaw) => from <= flaw && flaw <= to) || chain.some(isUnfinished);
  if (isFlawed || queryValues(chain[0]).size === 0) {
    const phrases = GUIDE.map(([slot, text]) => [{ text, slot, isCurrent: slot === currentSlot }]);
    return joined(phrases, " · ");
  }
  if (chain.some((call) => UNREADABLE.some((parameter) => queryValues(call).has(parameter)))) return null;

  const wording = new Wording(program.code, scope);
  const steps = chain.map((call) =>
    new Step(call, scope, wording)
      .phrases()
      .map((phrase) => ({ ...phrase, isCurrent: call === innermost && phrase.slot === currentSlot })),
  );
  if (steps[0].length === 0) return null;
  const root = chain[0].target;
  const subject = root.kind === "name" && root.piped ? "the table piped in" : wording.quote(root);
  const opening = assignmentsOf(queryValues(chain[0]).get("j")) ? "In" : "From";
  return [{ text: `${opening} ${subject}, ` }, ...joined(steps, "; then ")];
}

function joined(groups: readonly (readonly Phrase[])[], separator: string): Phrase[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, place) => (place > 0 ? [{ text: separator }, ...group] : group));
}

/** One pair of brackets. */
class Step {
  private readonly values: Map<string, Node>;
  private readonly source: Shape | null;
  private readonly assignments: Assignment[] | null;
  private readonly by: Node | undefined;

  constructor(
    private readonly call: Call,
    private readonly scope: Scope,
    private readonly words: Wording,
  ) {
    this.values = queryValues(call);
    this.source = sourceOf(call, scope);
    this.assignments = assignmentsOf(this.values.get("j"));
    const by = this.values.get("by") ?? this.values.get("keyby");
    this.by = isConstant(by, "NULL") || listItems(by)?.length === 0 ? undefined : by;
  }

  phrases(): Phrase[] {
    const [i, j, which] = ["i", "j", "which"].map((parameter) => this.values.get(parameter));
    if (which && !isConstant(which, "TRUE", "FALSE")) return [{ text: "give row numbers" }];
    const rows: Phrase[] = i ? [{ slot: "i", text: this.rows(i) }] : [];
    if (isConstant(which, "TRUE")) return joined([rows, [{ text: "give their row numbers" }]], ", and ");
    if (!j) return rows;
    const action: Phrase[] = [{ slot: "j", text: this.action(j) }];
    const groups: Phrase[] = this.by ? [{ slot: "by", text: this.groups(this.by) }] : [];
    return joined([rows, joined([action, groups], " ")], this.assignments ? ", " : ", and ");
  }

  private rows(i: Node): string {
    const { words } = this;
    const verb = (plain: string): string => (this.assignments ? "for" : plain);
    const condition = words.condition(i);
    if (condition) return `${verb("keep")} rows where ${condition}`;
    const ordering = words.ordering(i);
    if (ordering) return this.assignments ? `going through the rows by ${ordering}` : `sort the rows by ${ordering}`;
    if (isName(i, ".N")) return `${verb("take")} the last row`;
    if (isPosition(i)) return `${verb("take")} row ${words.quote(i)}`;
    const range = binaryOf(i, ":");
    if (range && isPosition(range.left) && isPosition(range.right)) {
      return `${verb("take")} rows ${words.quote(range.left)} to ${words.quote(range.right)}`;
    }
    const excluded = operandOf(i, "!");
    if (!this.isJoin(excluded ?? i)) return `${verb("take")} the rows that ${words.quote(i)} selects`;
    const isTable = joinedOf(this.call, this.scope) !== null;
    const other = words.quote(excluded ?? i);
    const mult = this.values.get("mult");
    const match = `${this.on()}${this.roll()}`;
    if (excluded) return `${verb("keep")} rows that have no match in ${other} ${match}`;
    const end = mult?.kind === "string" && mult.value !== "all" ? mult.value : null;
    const found = end === "first" || end === "last" ? `the ${end} row that matches` : "the rows that match";
    const target = isTable ? `each row of ${other}` : other;
    if (mult && mult.kind !== "string") return `${verb("find")} matches for ${target} ${match}`;
    const dropsUnmatched = !this.assignments && isConstant(this.values.get("nomatch"), "NULL", "0", "0L");
    return `${verb("find")} ${found} ${target} ${match}${dropsUnmatched ? ", dropping what has no match" : ""}`;
  }

  private isJoin(i: Node): boolean {
    if (stringsOf(i) || argumentsOf(i, ".", "list", "J", "SJ") || joinedOf(this.call, this.scope)) return true;
    return this.values.has("on") && (isSubscript(i) || (i.kind === "name" && !this.scope.get(i.name)?.summary));
  }

  private on(): string {
    const on = this.values.get("on");
    if (!on || isConstant(on, "NULL")) return "on the key";
    if (isName(on, ".NATURAL")) return "on their common columns";
    const pairs = this.words.items(on, (own, other) => `${own} = ${other}`);
    return `on ${pairs ? listed(pairs) : `the columns given by ${this.words.quote(on)}`}`;
  }

  private roll(): string {
    const roll = this.values.get("roll");
    if (!roll || isConstant(roll, "FALSE", "0")) return "";
    if (this.values.has("rollends")) return " (a rolling join)";
    if (isConstant(roll, "TRUE", "Inf")) return " (or else the last one before)";
    if (isConstant(operandOf(roll, "-"), "Inf")) return " (or else the next one after)";
    return stringsOf(roll)?.[0] === "nearest" ? " (or else the nearest)" : ` (with roll = ${this.words.quote(roll)})`;
  }

  private action(j: Node): string {
    const { words } = this;
    const usesColumns = this.values.get("with");
    if (usesColumns && !isConstant(usesColumns, "TRUE")) return `take what ${words.quote(j)} selects`;
    if (this.assignments) return listed(this.assignments.map((assignment) => this.update(assignment)));
    if (isName(j, ".N")) return this.isFilter() ? "count them" : "count the rows";
    const items = listItems(j);
    if (items?.length && items.every(({ value }) => value)) {
      const isPlain = items.every(({ value }) => value?.kind === "name" && !value.name.startsWith("."));
      const outputs = items.map(({ label, value }) => words.value(value as Node) + (label ? ` as ${label.name}` : ""));
      return `${isPlain ? "pick" : "compute"} ${listed(outputs)}`;
    }
    const isComputed = calleeOf(j) !== null && !["c", "paste", "paste0"].includes(calleeOf(j) ?? "");
    return this.subsetAction(j) ?? this.selection(j) ?? `${isComputed ? "compute" : "take"} ${words.value(j)}`;
  }

  private isFilter(): boolean {
    const i = this.values.get("i");
    return i !== undefined && this.words.condition(i) !== null;
  }

  private update({ names, place, value }: Assignment): string {
    const given = place.kind === "group" ? place.parts[0] : place;
    const columns = names ? listed(names) : `the columns given by ${this.words.quote(given)}`;
    if (!value || isConstant(value, "NULL")) return `remove ${columns}`;
    return `set ${columns} to ${this.words.value(value)}`;
  }

  private selection(j: Node): string | null {
    if (this.by) return null;
    if (j.kind === "name" && /^\.\.\w/.test(j.name)) return `pick the columns given by ${j.name.slice(2)}`;
    const chosen = stringsOf(j);
    if (chosen) return `pick ${listed(chosen)}`;
    const dropped = stringsOf(operandOf(j, "!", "-"));
    return dropped && `pick every column but ${listed(dropped)}`;
  }

  private subsetAction(j: Node): string | null {
    if (!allNodes([j]).some((node) => isName(node, ".SD"))) return null;
    const { words } = this;
    const subset = this.values.get(".SDcols");
    const names = stringsOf(subset);
    const chosen = subset && (names ? listed(names) : `the columns that ${words.quote(subset)} selects`);
    const all = this.by ? "every other column" : "every column";
    if (isName(j, ".SD")) return `take ${chosen ?? all}`;
    const applied = words.plainArguments(j, "lapply");
    if (applied?.length === 2 && isName(applied[0], ".SD")) {
      return `apply ${words.quote(applied[1])} to ${chosen ?? all}`;
    }
    const rows = this.subsetRows(j);
    return rows && `take ${rows}${chosen ? ` (only ${chosen})` : ""}`;
  }

  private subsetRows(j: Node): string | null {
    const { words } = this;
    const [table, count] = words.plainArguments(j, "head", "tail") ?? [];
    if (isName(table, ".SD") && count && isPosition(count)) {
      const rows = isConstant(count, "1", "1L") ? "row" : `${Number.parseInt(words.quote(count), 10)} rows`;
      return `the ${calleeOf(j) === "head" ? "first" : "last"} ${rows}`;
    }
    if (!isSubscript(j) || !isName(j.target, ".SD") || j.args.length > 1) return null;
    const i = queryValues(j).get("i");
    if (isConstant(i, "1", "1L")) return "the first row";
    if (isName(i, ".N")) return "the last row";
    const extreme = words.plainArguments(i, "which.max", "which.min");
    if (extreme)
      return `the row with the ${calleeOf(i) === "which.max" ? "highest" : "lowest"} ${words.quote(extreme[0])}`;
    const condition = i && words.condition(i);
    return condition ? `the rows where ${condition}` : null;
  }

  private groups(by: Node): string {
    const keyby = this.values.get("keyby");
    const isSorted = !this.assignments && (keyby === by || isConstant(keyby, "TRUE"));
    const order = isSorted ? ", in sorted order" : "";
    if (isName(by, ".EACHI")) return `for each row of i${order}`;
    const isColumn = by.kind === "name" && (columnIn(this.source, by.name) || !this.scope.has(by.name));
    const names = isColumn
      ? [by.name]
      : (groupNames(by) ?? this.words.items(by, (name, value) => `${name} (${value})`));
    return `for each ${names ? listed(names) : `group given by ${this.words.quote(by)}`}${order}`;
  }
}

function isPosition(node: Node): boolean {
  return node.kind === "constant" && /^[1-9]\d*L?$/.test(node.text);
}
