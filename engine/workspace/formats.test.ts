import { readFileSync } from "node:fs";
import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { diskFiles } from "../host/node/files.ts";
import { planDrop } from "../io/drop/plan-drop.ts";
import { bytesSource, type FileSystem } from "../io/files.ts";
import { MemoryFiles } from "../io/memory-files.ts";
import { loadFormatsFor } from "../io/on-demand.ts";
import { Session } from "../language/session.ts";
import { runScript } from "./run-code.ts";

// The samples named types-* were written by pyarrow 26, and sales.xlsx by openpyxl 3.1.
const sample = (name: string): Uint8Array => Uint8Array.from(readFileSync(new URL(`samples/${name}`, import.meta.url)));

function linesOf(code: string, files: FileSystem = new MemoryFiles()): string[] {
  let output = "";
  const write = (text: string): void => {
    output += text;
  };
  runScript(new Session({ write, message: write, warning: write, progress: () => {}, files }), code);
  return output.trimEnd().split("\n");
}

/** Drops a file as `x`, and runs more code. */
function afterDrop(name: string, content: Uint8Array | string, code = "fwrite(x)"): string[] {
  const source = bytesSource(typeof content === "string" ? strToU8(content) : content);
  const files = new MemoryFiles();
  files.add(name, source);
  return linesOf(`${planDrop(name, source, "x").code}\n${code}`, files);
}

const CLASSES = 'cat(vapply(x, function(column) class(column)[1], ""), "\\n", sep = ",")';

await loadFormatsFor("library(arrow); library(readxl)");

test("the delimited files of vega-datasets have the shapes and types that R finds", () => {
  const [script, expected] = ["R", "txt"].map((kind) => new TextDecoder().decode(sample(`vega-datasets.${kind}`)));
  expect(linesOf(script, diskFiles)).toEqual(expected.trimEnd().split("\n"));
});

describe("Parquet and Arrow", () => {
  test.each(["parquet", "feather"])("the level NA is a missing value in %s, over several groups of rows", (format) => {
    const code = `write_${format}(data.table(a = addNA(factor(c("u", NA, "NA")))), "f", chunk_size = 2)
      dput(read_${format}("f")$a)`;
    expect(linesOf(code)).toEqual(['structure(c(2L, NA, 1L), levels = c("NA", "u"), class = "factor")']);
  });

  const parquet = ["snappy", "gzip", "zstd", "brotli", "lz4"].map((codec) => `types-${codec}.parquet`);

  test.each([...parquet, "types-lz4.arrow", "types-zstd.arrow"])("%s keeps every type", (name) => {
    const code = `${CLASSES}; cat(levels(x$level), attr(x$time, "tzone"), x$real, "\\n")
      fwrite(x$pairs[[1]]); fwrite(x$rows[[1]]); fwrite(x[, !c("pairs", "rows")], col.names = FALSE)`;
    expect(afterDrop(name, sample(name), code)).toEqual([
      "integer,integer64,character,numeric,numeric,logical,character,ordered,Date,POSIXct,ITime,difftime,numeric,list,numeric,Date,list,list,list,",
      "low high Europe/Berlin 1.5 NA NaN ",
      ...["key,value", "a,1", "b,2", "k", "a"],
      "1,9007199254740993,18446744073709551615,4294967295,1.5,TRUE,é😀,high,2024-02-29,2023-11-14T22:13:20.500Z,09:30:00,1.5,12.34,1|,1,2020-01-01,00|ff",
      ",,,,,,,,,,,,,,,,",
      '3,-1,1,1,,FALSE,"",low,1960-01-01,1970-01-01T00:00:00Z,00:00:01,0,-0.05,,,,',
    ]);
  });

  test.each([
    ["write_parquet", "read_parquet"],
    ["arrow::write_feather", "arrow::read_feather"],
    ["write_ipc_stream", "read_ipc_stream"],
  ])("%s and %s give back what they were given", (write, read) => {
    const code = `x <- data.table(
      i = c(1L, NA, 3L), d = c(NaN, NA, Inf), l = c(TRUE, NA, FALSE), s = c("é", NA, ""),
      f = factor(c("b", NA, "a"), levels = c("z", "b", "a")), o = ordered(c(2, 1, NA)),
      day = as.Date("2020-01-01") + c(0, NA, 1), iday = as.IDate("1960-01-01") + c(0L, NA, 1L),
      time = as.POSIXct("2020-01-01 10:00:00.25", tz = "Asia/Tokyo") + c(0, NA, 1),
      clock = as.ITime(c("10:00:01", NA, "00:00:00")), span = as.difftime(c(1, NA, 2), units = "mins"),
      long = bit64::as.integer64(c("1", NA, "3")), items = list(1:2, NULL, integer()), bytes = list(as.raw(1:2), NULL, raw()),
      tables = list(data.table(a = 1:2, b = c("x", NA)), NULL, data.table(a = 3L, b = "y")))
    for (y in list(x, x[0, i:long])) {
      ${write}(y, "f", chunk_size = 2)
      cat(sum(mapply(identical, y, ${read}("f"))), "")
    }`;
    expect(linesOf(code)).toEqual(["15 12"]);
  });

  test.each([
    ["c(d, a)", "d a"],
    ['c("b", "c")', "b c"],
    ["b:d", "b c d"],
    ["-c(a, 3)", "b d"],
    ['c(starts_with("B"), all_of(wanted))', "b d"],
  ])("col_select = %s", (selection, names) => {
    const code = `write_parquet(data.table(a = 1, b = 2, c = 3, d = 4), "f"); wanted <- "d"
      cat(names(read_parquet("f", col_select = ${selection})))`;
    expect(linesOf(code)).toEqual([names]);
  });

  test("a list column of mixed types is refused", () => {
    expect(() => linesOf('write_parquet(data.table(a = list(1, "x")), "f")')).toThrow("must all have one type");
  });
});

describe("a workbook", () => {
  const afterSales = (code?: string): string[] => afterDrop("sales.xlsx", sample("sales.xlsx"), code);

  test("is dropped without its title and empty rows, and with its dates", () => {
    expect(afterSales(`${CLASSES}; fwrite(x)`)).toEqual([
      "character,numeric,IDate,POSIXct,ITime,logical,character,",
      "code,amount,day,at,clock,ok,mixed",
      "007,1.5,2024-02-29,2024-01-02T03:04:05Z,09:30:00,TRUE,1",
      "a<b 😀,,1999-12-31,,17:00:00,FALSE,n/a",
    ]);
  });

  test("is read by sheet and by range", () => {
    expect(afterSales('writeLines(readxl::excel_sheets("sales.xlsx"))')).toEqual(["Sales & more", "Other"]);
    expect(afterSales('fwrite(read_excel("sales.xlsx", "Other"))')).toEqual(["a...1,a...2,...3,b", "1,2,3,"]);
    const code =
      'fwrite(read_xlsx("sales.xlsx", range = "F4:G6", col_names = "m", col_types = c("skip", "numeric"), na = "n/a"))';
    expect(afterSales(code)).toEqual(["m", "1"]);
    expect(() => afterSales('read_excel("sales.xlsx", 3)')).toThrow('Its sheets are "Sales & more", "Other"');
  });
});

describe("JSON", () => {
  test("in a Markdown fence is not taken for CSV", () => {
    expect(() => afterDrop("a.json", '```json\n[{"a": 1, "b": 2}]\n```')).toThrow("needs a value at character 1");
  });

  const LINES = '{"id":1,"at":{"x":0.5},"tags":["a","b"]}\r\n\r\n{"id":9007199254740993,"at":null,"code":"NA"}\n';
  const TABLE = ["id,at.x,tags,code", "1,0.5,a|b,", "9007199254740993,,,NA"];

  test.each([
    ["a.jsonl", LINES, TABLE],
    ["a.jsonl.gz", gzipSync(strToU8(LINES)), TABLE],
    ["a.zip", zipSync({ "a.ndjson": strToU8(LINES) }), TABLE],
    ["array.json", '[{"b":1,"2":true},{"b":"x"}]', ["b,2", "1,TRUE", "x,"]],
    ["wrapped.json", '{"n":2,"data":{"rows":[{"a":1},{"a":2.5}]}}', ["a", "1", "2.5"]],
    ["columns.json", '{"a":[1,2],"b":["x","y"]}', ["a,b", "1,x", "2,y"]],
    ["python.json", '// exported\n[{"a":NaN},{"a":-Infinity}]', ["a", "", "-Inf"]],
    ["rows.json", "[[1,2],[3,4]]", ["V1,V2", "1,2", "3,4"]],
  ])("%s is dropped", (name, content, lines) => {
    expect(afterDrop(name, content)).toEqual(lines);
  });

  test("that is bad or too deep is refused", () => {
    expect(() => afterDrop("a.jsonl", '{"a":1}\n{"a":2}\n{"a":}\n')).toThrow("line 3");
    expect(() => afterDrop("a.json", "[".repeat(100_000))).toThrow("more than 500 levels");
  });
});

test.each(["types-snappy.parquet", "types-lz4.arrow", "sales.xlsx"])("half of %s is refused", (name) => {
  const whole = sample(name);
  expect(() => afterDrop(name, whole.subarray(0, whole.length >> 1))).toThrow("cut short");
});

test("a saved data frame is dropped", () => {
  const files = new MemoryFiles();
  linesOf('saveRDS(data.frame(a = 1:2), "a.rds")', files);
  expect(linesOf(`${planDrop("a.rds", files.open("a.rds")).code}; fwrite(a[2])`, files)).toEqual(["a", "2"]);
});

test("a drop sees leading zeros that first appear far down", () => {
  expect(afterDrop("a.csv", `zip,n\n${"12345,1\n".repeat(600_000)}01234,2\n`, "cat(x[.N, zip])")).toEqual(["01234"]);
});

test("forceDecimal marks whole doubles", () => {
  const code = "fwrite(list(a = c(1, -2.5, 1e15, Inf), b = 1:4), forceDecimal = TRUE)";
  expect(linesOf(code)).toEqual(["a,b", "1.,1", "-2.5,2", "1e+15,3", "Inf,4"]);
});
