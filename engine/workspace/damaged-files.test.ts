import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { bytesSource, readBytes } from "../io/files.ts";
import { loadFormatsFor } from "../io/on-demand.ts";
import { Workspace } from "./workspace.ts";

await loadFormatsFor("library(arrow); library(readxl)");

const maker = new Workspace();
maker.run(
  `D <- data.table(a = 1:30, b = letters[1:3], f = factor(1:2), d = as.Date("2020-01-01"), l = list(1:2))
  write_parquet(D, "a.parquet", compression = "uncompressed"); saveRDS(D, "a.rds", compress = FALSE)
  arrow::write_feather(D, "a.arrow"); arrow::write_ipc_stream(D, "a.arrows")
  fwrite(D, "a.csv"); fwrite(D, "a.csv.gz"); jsonlite::write_json(D, "a.json")`,
  () => {},
);

function bytesOf(name: string): Uint8Array {
  if (name === "a.zip") return zipSync({ "a.csv": bytesOf("a.csv") });
  if (!name.startsWith("a.")) return Uint8Array.from(readFileSync(new URL(`samples/${name}`, import.meta.url)));
  return readBytes(maker.files.read(name), 0, Infinity);
}

/** A fault of the engine's fails the test. */
function isLoaded(name: string, bytes: Uint8Array): boolean {
  const workspace = new Workspace();
  const outcome = workspace.files.add(name, bytesSource(bytes));
  if (outcome.kind !== "table") return false;
  const { error } = workspace.run(outcome.code, () => {});
  expect(error?.isFault, error?.message).toBeFalsy();
  return !error;
}

test.each([
  ["a.arrow", 7],
  ["a.arrows", 7],
  ["a.parquet", 3],
  ["a.rds", 13],
  ["a.csv", 29],
  ["a.csv.gz", 11],
  ["a.zip", 13],
  ["a.json", 97],
  ["types-gzip.parquet", 197],
  ["types-lz4.arrow", 197],
  ["sales.xlsx", 197],
])("%s is read or refused, wherever it is cut short or damaged", (name, step) => {
  const bytes = bytesOf(name);
  expect(isLoaded(name, bytes)).toBe(true);
  const outcomes = new Set<boolean>();
  for (let at = 0; at < bytes.length; at += step) {
    outcomes.add(isLoaded(name, bytes.slice(0, at)));
    outcomes.add(isLoaded(name, bytes.slice().fill(0xff, at, at + 3)));
  }
  expect(outcomes).toContain(false);
});

test("a header with no line end is a table", () => {
  expect(isLoaded("a.csv", new TextEncoder().encode("a,b,c"))).toBe(true);
});
