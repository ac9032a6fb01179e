import { deparseLine } from "../language/deparse.ts";
import { Closure } from "../language/functions.ts";
import { RPromise } from "../language/promise.ts";
import { session } from "../language/session.ts";
import { typeAbbreviation } from "../print/columns.ts";
import { Table } from "../table/table.ts";
import { type Frame, isDataTable, isFrame } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { storedBytes } from "../vector/stored-bytes.ts";
import type { RValue } from "../vector/value.ts";
import { summaryOf } from "./grid/item-text.ts";
import type { TableShape, Variable } from "./protocol.ts";

const MAX_VARIABLES = 2000;
const MAX_FIELDS = 500;
const MAX_SHOWN_VALUES = 5;
const MAX_SUMMARY_LENGTH = 80;

const tableNumbers = new WeakMap<Table, number>();
let tableCount = 0;

/** The user's variables, in order of creation. It runs none of the user's code, not even a promise. */
export function listVariables(): Variable[] {
  const { global } = session();
  const found = new Map<unknown, { value: RValue; names: string[] }>();
  for (const variable of global.boundSymbols().slice(0, MAX_VARIABLES)) {
    if (variable.name === ".Random.seed") continue;
    const binding = global.own(variable) as RValue;
    const value = binding instanceof RPromise ? (binding.value ?? binding) : binding;
    const identity = isDataTable(value) ? value : variable;
    found.set(identity, { value, names: [...(found.get(identity)?.names ?? []), variable.name] });
  }
  return [...found.values()].map(({ value, names }) => describeVariable(names, value));
}

function describeVariable(names: readonly string[], value: RValue): Variable {
  const isRecord = value instanceof ListVector && !isFrame(value);
  return {
    names,
    summary: isShort(value) ? deparseLine(value).slice(0, MAX_SUMMARY_LENGTH) : summaryOf(value),
    bytes: storedBytes([value]),
    table: isFrame(value) ? shapeOf(value) : null,
    parameters: value instanceof Closure ? value.parameterNames : null,
    fields: (isRecord && value.names()?.slice(0, Math.min(value.length, MAX_FIELDS)).toStrings()) || null,
  };
}

function isShort(value: RValue): boolean {
  return isAtomic(value) && value.length <= MAX_SHOWN_VALUES && !value.attributes;
}

function shapeOf(frame: Frame): TableShape {
  const table = Table.of(frame);
  if (!tableNumbers.has(table)) tableNumbers.set(table, tableCount++);
  return {
    isDataTable: isDataTable(frame),
    stamp: `${tableNumbers.get(table)}.${table.version}`,
    rowCount: table.rowCount,
    columns: table.columns.map((column, at) => ({ name: table.names[at] ?? "", type: typeAbbreviation(column) })),
    key: isDataTable(frame) ? table.key : [],
    indices: table.indices.map((index) => index.names),
  };
}
