import type { ByteSource } from "../../io/files.ts";
import { callBuiltin, callFunction } from "../../language/call.ts";
import type { Builtin } from "../../language/functions.ts";
import { session } from "../../language/session.ts";
import { packageExports } from "../../library/packages.ts";
import { makeTable, type Table } from "../../table/table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter } from "../../vector/coerce.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { factorLabels, isFactor } from "../../vector/factor.ts";
import { isFrame } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import { ListVector } from "../../vector/list.ts";
import { FALSE, TRUE } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { exactTexts, valueKindOf } from "../grid/exact-values.ts";
import { guardFormula } from "../grid/formula-guard.ts";
import type { ExportFormat } from "../protocol.ts";

const CELLS_PER_JSON_PIECE = 100_000;

type Writer = (columns: readonly Vector[], names: readonly string[], path: string) => void;

const WRITERS: Record<ExportFormat, Writer> = {
  csv: (columns, names, path) =>
    callBuiltin(
      "fwrite",
      [
        makeTable(columns.map(guarded), names.map(guardFormula)),
        CharacterVector.of(path),
        CharacterVector.of(","),
        FALSE,
      ],
      ["", "file", "sep", "showProgress"],
    ),
  parquet: (columns, names, path) =>
    callBuiltin("write_parquet", [makeTable(columns, names), CharacterVector.of(path)]),
  json: writeJson,
};

/** Some columns of a table as a file, which is left nowhere. */
export function exportTable(table: Table, positions: readonly number[], format: ExportFormat): ByteSource {
  const { files } = session();
  const path = asCharacter(callBuiltin("tempfile", [])).toStrings()[0];
  try {
    WRITERS[format](
      positions.map((position) => table.columns[position]),
      positions.map((position) => table.names[position] ?? ""),
      path,
    );
    return files.open(path);
  } finally {
    if (files.info(path)) files.remove(path);
  }
}

/** Text in which a spreadsheet finds no formula. */
function guarded(value: RValue): RValue {
  if (isFactor(value)) return guarded(factorLabels(value));
  if (value instanceof CharacterVector) return mapText(value, CharacterVector, guardFormula);
  return value instanceof ListVector && !isFrame(value) ? new ListVector(value.items.map(guarded)) : value;
}

/** An array of objects, one to a line. Unlike `write_json` it keeps every digit, and never holds the whole as one text. */
function writeJson(columns: readonly Vector[], names: readonly string[], path: string): void {
  const sink = session().files.create(path, false);
  const encoder = new TextEncoder();
  const keys = names.map((name) => `${JSON.stringify(name)}:`);
  const rowCount = columns[0].length;
  const step = Math.ceil(CELLS_PER_JSON_PIECE / columns.length);
  sink.write(encoder.encode("["));
  for (let start = 0; start < rowCount; start += step) {
    checkInterrupt();
    const rows = IntegerVector.sequence(start, Math.min(step, rowCount - start)).values;
    const cells = columns.map((column) => jsonCells(column, rows));
    const lines = Array.from(rows, (_, i) => `\n{${cells.map((texts, k) => keys[k] + texts[i]).join(",")}}`);
    sink.write(encoder.encode((start > 0 ? "," : "") + lines.join(",")));
  }
  sink.write(encoder.encode("\n]\n"));
  sink.close();
}

function jsonCells(column: Vector, rows: Int32Array): string[] {
  if (column instanceof ListVector) return Array.from(rows, (row) => jsonOfItem(column.items[row]));
  const kind = valueKindOf(column);
  if (kind === "number" || kind === "logical" || kind === "integer64") {
    return Array.from(rows, (row) => {
      const value = column.get(row);
      return typeof value === "bigint" ? String(value) : JSON.stringify(value);
    });
  }
  if (kind !== "time") return exactTexts(column, rows).map((text) => JSON.stringify(text));
  const inUtc = exactTexts(column.withAttribute("tzone", CharacterVector.of("UTC")), rows);
  return inUtc.map((text) => JSON.stringify(text?.replace(/ (.*)/, "T$1Z") ?? null));
}

function jsonOfItem(item: RValue): string {
  const asNull = CharacterVector.of("null");
  const args = [item, asNull, asNull, IntegerVector.from([null]), TRUE];
  const toJson = packageExports("jsonlite")?.get("toJSON") as Builtin;
  return asCharacter(callFunction(toJson, args, ["", "na", "null", "digits", "force"])).toStrings()[0];
}
