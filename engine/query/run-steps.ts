import { choose } from "../kernel/elementwise/choose.kernel.ts";
import { completeRows, missingMask } from "../kernel/elementwise/missing.kernel.ts";
import { gather, gatherInt32 } from "../kernel/moving/gather.ts";
import { REDUCTIONS } from "../kernel/reducing/reduce.ts";
import { shiftedRows } from "../kernel/windows/shift.ts";
import { WINDOWS } from "../kernel/windows/windows.ts";
import { callFunction } from "../language/call.ts";
import { rowsWhere } from "../table/rows.ts";
import { keepKind } from "../vector/attributes.ts";
import { asDouble, asInteger, coerce, isNumberLike } from "../vector/coerce.ts";
import { recycle } from "../vector/combine.ts";
import { RError, warn, withWarnings } from "../vector/errors.ts";
import { isFactor } from "../vector/factor.ts";
import { IntegerVector } from "../vector/integer.ts";
import { isAtomic } from "../vector/list.ts";
import { LogicalVector } from "../vector/logical.ts";
import type { Vector } from "../vector/vector.ts";
import { type Groups, rowNumbers } from "./groups.ts";
import {
  lastRows,
  positionsInGroups,
  rowsAtPositions,
  type Subset,
  subsetAtEnd,
  subsetWhere,
} from "./rows-in-groups.ts";
import type { Selection } from "./selection.ts";
import type { ColumnRef } from "./source.ts";
import { COUNT, type Output, type Selector, type Step } from "./steps.ts";

/** Thrown when the data turn out to need the interpreter. Steps have no side effects, so it can start afresh. */
export class NeedsInterpreter {}

/** Classes whose methods treat each element on its own. A difference of times, say, picks one unit for all. */
const ELEMENTWISE_CLASSES = ["Date", "IDate", "factor", "ordered", "integer64"];
const BLIND_TO_UNITS = /^(is\.na|as\.(numeric|double|integer))$/;
const DEFINED_WHEN_EMPTY = ["sum", "mean", "any", "all", "uniqueN"];

/** Runs steps over all the groups at once. */
export class StepRunner {
  private readonly values = new Map<Step, Vector>();
  private readonly pickedRows = new Map<Step, Int32Array>();
  private readonly subsets = new Map<Selector, Subset>();

  constructor(
    private readonly selection: Selection,
    private readonly groups: Groups,
    /** See `areSimple`. */
    private readonly isSimple: boolean,
  ) {
    // With no group, the types are those that R's functions give for empty vectors.
    if (groups.count === 0) throw new NeedsInterpreter();
  }

  /** The values at the step's own level. */
  value(step: Step): Vector {
    let value = this.values.get(step);
    if (!value) {
      value = this.compute(step);
      this.values.set(step, value);
    }
    return value;
  }

  perGroup(step: Step): Vector {
    const value = this.value(step);
    return step.level === "constant" ? keepKind(recycle(value, this.groups.count), value) : value;
  }

  perRow(step: Step): Vector {
    return step.level === "row" ? this.value(step) : gather(this.perGroup(step), this.groups.grouping().groupOfRow);
  }

  /**
   * The groups that give a row, where every output is the element at one `which.min` or `which.max`, which
   * finds none among NA alone. `null` if all do, or for any other outputs.
   */
  groupsWithExtreme(outputs: readonly Output[]): Int32Array | null {
    const [position, ...others] = new Set(outputs.map(({ step }) => (step.op === "pick" ? step.position : null)));
    if (others.length > 0 || position?.op !== "reduce" || !position.name.startsWith("which.")) return null;
    const positions = this.reduce(position);
    this.values.set(position, positions);
    if (!positions.hasMissing()) return null;
    const kept = completeRows(positions);
    // The other groups pick any row, which the caller drops.
    this.values.set(position, choose(missingMask(positions), IntegerVector.of(1), positions));
    return kept;
  }

  /** TRUE or FALSE for each group. */
  decisions(condition: Step): LogicalVector {
    const flags = this.perGroup(condition);
    return flags instanceof LogicalVector && !flags.hasMissing() ? flags : giveUp();
  }

  subset(selector: Selector): Subset {
    let subset = this.subsets.get(selector);
    if (!subset) {
      subset =
        selector.kind === "where"
          ? subsetWhere(this.groups.grouping(), this.flags(selector.condition), selector.dropsMissing)
          : subsetAtEnd(this.groups.grouping(), selector.kind, selector.count);
      this.subsets.set(selector, subset);
    }
    return subset;
  }

  private compute(step: Step): Vector {
    switch (step.op) {
      case "constant":
        return step.value;
      case "variable":
        return this.variable(step.name);
      case "column":
        return this.column(step.column);
      case "positions":
        if (this.groups.sizes().includes(0)) throw new NeedsInterpreter();
        return new IntegerVector(positionsInGroups(this.groups.grouping()));
      case "map":
        return this.map(step);
      case "reduce": {
        const result = this.reduce(step);
        // Where all is NA, which.max() gives nothing at all.
        if (step.name.startsWith("which.") && result.hasMissing()) throw new NeedsInterpreter();
        return result;
      }
      case "length":
        return new IntegerVector(
          step.input.op === "subset" ? this.subset(step.input.selector).sizes : this.rowCounts(),
        );
      case "window": {
        const input = this.value(step.input);
        const window = WINDOWS.get(step.name);
        if (!window?.accepts(input)) throw new NeedsInterpreter();
        return window.apply(input, this.groups.grouping());
      }
      case "shift":
        return this.shift(step);
      case "branch":
        return this.branch(step);
      case "pick":
        return this.atRows(step.input, this.rowsAt(step.position));
      case "subset":
        return this.atRows(step.input, this.subset(step.selector).rows);
    }
  }

  private variable(name: string): Vector {
    const key = this.groups.names.indexOf(name);
    if (key >= 0) return this.groups.keyInJ(key);
    if (name === ".N") return new IntegerVector(this.groups.sizes()).copy();
    if (name === ".GRP") return IntegerVector.sequence(1, this.groups.count);
    if (name === ".NGRP") return IntegerVector.build(this.groups.count, () => this.groups.count);
    return name === ".I" ? rowNumbers(this.selection) : this.column(this.selection.source.find(name) as ColumnRef);
  }

  private column(column: ColumnRef): Vector {
    return this.groups.perGroup(column) ?? this.selection.column(column);
  }

  /** A few rows of a column come straight from the table, without a copy of all the selected ones. */
  private atRows(input: Step, rows: Int32Array): Vector {
    const column =
      input.op === "column"
        ? input.column
        : input.op === "variable"
          ? this.selection.source.find(input.name)
          : undefined;
    const selected = column && !this.values.has(input) ? this.selection.rowsOf(column) : null;
    if (!column || !selected) return gather(this.value(input), rows);
    return gather(this.selection.whole(column), gatherInt32(selected, rows, -1));
  }

  private map({ callee, inputs, names, level }: Step & { op: "map" }): Vector {
    const args = inputs.map((input) =>
      input.level === "group" && level === "row" ? this.perRow(input) : this.value(input),
    );
    const classes = BLIND_TO_UNITS.test(callee.name)
      ? [...ELEMENTWISE_CLASSES, "POSIXct", "POSIXt"]
      : ELEMENTWISE_CLASSES;
    const isPlain = (input: Vector): boolean =>
      isAtomic(input) && input.classes().every((name) => classes.includes(name));
    // `fifelse` takes its length from the test.
    if (!args.every(isPlain) || (callee.name === "fifelse" && inputs[0].level === "constant"))
      throw new NeedsInterpreter();
    return callFunction(callee, args, names) as Vector;
  }

  private reduce({ name, inputs, naRm }: Step & { op: "reduce" }): Vector {
    const keepsFractions = this.isSimple && (name === "mean" || name === "median");
    const values = inputs
      .map((input) => this.value(input))
      .map((value) => (keepsFractions && value.type === "integer64" ? asDouble(value) : value));
    const reduction = REDUCTIONS.get(name);
    const subset = inputs[0].op === "subset" ? this.subset(inputs[0].selector) : null;
    const hasEmptyGroup = subset ? subset.sizes.includes(0) : this.selection.count === 0 && this.groups.count > 0;
    if (!reduction?.accepts(values) || (hasEmptyGroup && !DEFINED_WHEN_EMPTY.includes(name)))
      throw new NeedsInterpreter();
    const result = reduction.reduce(values, subset?.grouping ?? this.groups.grouping(), { naRm });
    if (!this.isSimple && naRm && (name === "min" || name === "max") && result.hasMissing())
      throw new NeedsInterpreter();
    if (this.isSimple && name === "sum" && values[0].type !== "double" && result.type === "double") {
      warn("a group's sum is too large for an integer, so the column became double");
    }
    return result;
  }

  /** Both ways are computed for all groups, so a warning may be of a way that its group does not take. */
  private branch({ condition, yes, no }: Step & { op: "branch" }): Vector {
    const flags = this.decisions(condition);
    const ways = [flags.values.includes(1) ? yes : no, flags.values.includes(0) ? no : yes];
    const [a, b] = withWarnings(giveUp, () => ways.map((way) => this.perGroup(way)));
    if (a.type !== b.type || !isAtomic(a) || a.attributes || b.attributes) throw new NeedsInterpreter();
    return choose(flags, a, b);
  }

  private shift({ input, lag, fill }: Step & { op: "shift" }): Vector {
    const value = this.value(input);
    if (
      !isAtomic(value) ||
      (fill && !fill.isMissing(0) && (value.hasClass() || fill.hasClass() || !isLossless(fill, value)))
    ) {
      throw new NeedsInterpreter();
    }
    const rows = shiftedRows(this.groups.grouping(), lag);
    const shifted = gather(value, rows);
    if (fill)
      shifted.put(
        rowsWhere(rows.length, (row) => rows[row] < 0),
        coerce(fill, value.type),
      );
    return shifted;
  }

  /** Unlike `.N`, this counts the NA row that stands for no match. */
  private rowCounts(): Int32Array {
    return this.groups.sizes().map((size) => (this.selection.join ? Math.max(size, 1) : size));
  }

  /** The row at a position of each group, or -1 past its end. */
  private rowsAt(position: Step): Int32Array {
    const known = this.pickedRows.get(position);
    if (known) return known;
    const given = this.perGroup(position);
    if (!isNumberLike(given) || given instanceof LogicalVector || isFactor(given)) throw new NeedsInterpreter();
    const positions = asInteger(given).values;
    if (positions.some((each) => each < 1) || this.selection.count === 0) throw new NeedsInterpreter();
    const rows =
      position === COUNT ? lastRows(this.groups.grouping()) : rowsAtPositions(this.groups.grouping(), positions);
    this.pickedRows.set(position, rows);
    return rows;
  }

  private flags(condition: Step): LogicalVector {
    if (condition.level === "group") this.decisions(condition);
    const flags = this.perRow(condition);
    return flags instanceof LogicalVector ? flags : giveUp();
  }
}

function giveUp(): never {
  throw new NeedsInterpreter();
}

const SIMPLE_REDUCTIONS = ["sum", "mean", "min", "max", "median", "var", "sd", "prod", "weighted.mean"];

/**
 * Where every output is a plain reduction, element or shift of a column, data.table has rules of its own: the extreme of no values is NA and not
 * infinite, a sum that outgrows an integer warns, and the mean or median of 64-bit integers is a double.
 */
export function areSimple(outputs: readonly Output[]): boolean {
  return outputs.every(({ step }) => isSimple(step));
}

function isSimple(step: Step): boolean {
  const isColumn = (input: Step): boolean => input.op === "variable" || input.op === "column";
  if (step.op === "reduce") return SIMPLE_REDUCTIONS.includes(step.name) && step.inputs.every(isColumn);
  return step === COUNT || ((step.op === "pick" || step.op === "shift") && isColumn(step.input));
}

function isLossless(fill: Vector, column: Vector): boolean {
  return (
    fill.type === column.type ||
    (isNumberLike(fill) && isNumberLike(column) && Number.isInteger(Number(fill.get(0))) && column.type !== "logical")
  );
}

/** The result of `action`, or `null` if it needs the interpreter. */
export function attempt<T>(action: () => T): T | null {
  try {
    return action();
  } catch (thrown) {
    // A step has no place in the source, so the interpreter is left to raise its error.
    if (thrown instanceof NeedsInterpreter || (thrown as object).constructor === RError) return null;
    throw thrown;
  }
}
