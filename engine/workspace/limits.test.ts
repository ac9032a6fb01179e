import { expect, test } from "vitest";
import { bytesSource, textSource } from "../io/files.ts";
import { checkTableSize } from "../io/limits.ts";
import { MemoryFiles } from "../io/memory-files.ts";
import { loadFormatsFor } from "../io/on-demand.ts";
import { RError } from "../vector/errors.ts";
import { IntegerVector } from "../vector/integer.ts";
import { interruptWhen } from "../vector/interrupt.ts";
import { checkListLength, countingNewValues } from "../vector/list.ts";
import { NotebookFiles } from "./files/notebook-files.ts";
import { transcriptOf } from "./transcript.ts";
import { Workspace } from "./workspace.ts";

await loadFormatsFor("library(arrow)");

test.each([
  ["columns of a file", 100_000, 'fread(text = c(paste(rep(1, n), collapse = ","), ""), header = FALSE)'],
  ["levels of JSON", 500, 'jsonlite::fromJSON(paste0(strrep("[", n), 1, strrep("]", n)), simplifyVector = FALSE)'],
  ["levels of code", 500, 'parse(text = paste0(strrep("(", n - 1), 1, strrep(")", n - 1)))'],
  ["decimals", 10_000, 'sprintf("%.*f", n, 1)'],
])("the %s may be %i and no more", (_, limit, code) => {
  expect(transcriptOf(`n <- ${limit}L; x <- ${code}`).error).toBeNull();
  expect(transcriptOf(`n <- ${limit + 1}L; x <- ${code}`).error.message).toContain(String(limit));
});

test("calls may nest 5,000 deep and no more", () => {
  const code = "f <- function(n) if (n > 1) f(n - 1) else 1; cat(f(5000)); f(5001)";
  expect(transcriptOf(code)).toMatchObject({ output: "1", error: { message: expect.stringContaining("too deeply") } });
});

test("a list may be made of ten million separate values and no more", () => {
  const counted = countingNewValues();
  const values = [IntegerVector.of(1), IntegerVector.of(2)];
  for (let k = 0; k < 1e7; k++) counted(values[k % 2]);
  expect(() => counted(values[0])).toThrow("10000000 separate values");
});

test("a footer may have 20 lines and no more", () => {
  const rowsWith = (notes: number): string =>
    transcriptOf(`cat(nrow(fread(text = c("a,b", rep("1,2", 30), rep("note", ${notes})))))`).output;
  expect([rowsWith(20), rowsWith(21)]).toEqual(["30", "51"]);
});

test("Undo keeps 100 cells and no more", () => {
  const workspace = new Workspace();
  workspace.run("DT <- data.table(a = 0L)", () => {});
  const kept = Array.from({ length: 101 }, () => workspace.run("DT[, a := a + 1L]", () => {}).undoStates.length);
  expect(kept.slice(-3)).toEqual([99, 100, 100]);
});

test("a written file of 100 MB is kept, and no larger one", () => {
  const files = new MemoryFiles();
  for (const [name, size] of Object.entries({ kept: 100e6, left: 100e6 + 1 })) {
    files.add("new", { size, read: () => {} }, true);
    files.rename("new", name);
  }
  expect(new NotebookFiles(files, new Workspace().session).takeWritten()).toMatchObject([{ path: "kept" }]);
});

test("a list grows to 2^25 items and no further", () => {
  checkListLength(2 ** 25);
  expect(transcriptOf("l <- list(); l[[2^25 + 1]] <- 1").error.message).toContain("at most 33554432");
});

test("a file may have 2^31 cells and no more", () => {
  checkTableSize("a", 2 ** 30, 2);
  expect(() => checkTableSize("a", 2 ** 30 + 1, 2)).toThrow("2147483648 cells");
});

test.each([
  ["a.arrow", "ARROW1\0", 2 ** 31, "2 GB"],
  ["a.json", '[{"a":1}]', (500 << 20) + 1, "500 MB"],
])("%s is refused by its size alone", (name, start, size, limit) => {
  const head = bytesSource(new TextEncoder().encode(start.padEnd(1 << 16)));
  const read = (position, target) => position + target.length <= head.size && head.read(position, target);
  const workspace = new Workspace();
  const outcome = workspace.files.add(name, { size, read });
  expect(outcome.message ?? workspace.run(outcome.code, () => {}).error.message).toContain(limit);
});

test.each([
  [2 ** 31 - 2 ** 20, "has gone on"],
  [2 ** 31 + 2 ** 20, "2147483648 cells"],
])("a file that promises %i cells: %s", (cellCount, message) => {
  // The first block has nothing but NA, which takes no memory, and the reader may not go further.
  const size = 3 * cellCount;
  const rows = textSource("NA,NA\n".repeat(1 << 17));
  const read = (position: number, target: Uint8Array): void => {
    if (position > 1 << 17 && position < size / 2) throw new RError("the reader has gone on");
    rows.read(position % 6, target);
  };
  const workspace = new Workspace();
  workspace.files.put("a.csv", { size, read }, false);
  expect(workspace.run('fread("a.csv", header = FALSE)', () => {}).error.message).toContain(message);
});

test("JSON records whose keys all differ are refused before they fill memory", () => {
  const code = `jsonlite::fromJSON(paste0("[", paste0('{"k', 1:10001, '":1}', collapse = ","), "]"))`;
  expect(transcriptOf(code).error.message).toContain("100000000 cells");
});

const DEEP_LIST = "l <- list(); for (k in 1:2e5) l <- list(l)";

test.each([
  ["numeric(1e12)", "at most 2147483647"],
  ["CJ(1:1e5, 1:1e5)", "at most 2147483647"],
  ["rep(1:3, each = 1e9)", "at most 2147483647"],
  ["rep(list(1), 1e9)", "at most 33554432"],
  ["embed(1:1e5, 5e4)", "at most 2147483647"],
  ["shift(1:3, 1:2e5)", "at most 100000"],
  ['strrep("ab", 4e8)', "too long"],
  ['paste(rep(strrep("a", 1e6), 1e3), collapse = "")', "too long"],
  ['A <- data.table(k = rep(1L, 1e5)); A[A, on = "k", allow.cartesian = TRUE]', "10000000000 rows"],
  ["A <- data.table(k = 1:1e5); A[A, on = .(k >= k), allow.cartesian = TRUE]", "5000050000 rows"],
  ["dcast(data.table(a = 1:1e5, b = 1:1e5, v = 1), a ~ b, value.var = 'v')", "too many cells"],
  [`${DEEP_LIST}; unlist(l)`, "too deeply"],
  [`${DEEP_LIST}; dput(l)`, "1500 levels"],
  ['e <- quote(a); for (k in 1:2e5) e <- call("-", e); eval(e)', "too deeply"],
  ["write_parquet(data.table(a = list(diag(2))), 'a.parquet')", "dimensions, which would be lost"],
  ["write_feather(data.table(a = list(Sys.Date() - Sys.Date())), 'a.arrow')", "units, which would be lost"],
  ["saveRDS(list(lubridate::days(1)), 'a.rds')", "class Period"],
  ["write_parquet(data.table(a = list(data.table(`__proto__` = 1))), 'a.parquet')", "__proto__"],
])("%s is an error, and the workspace is intact", (code, message) => {
  const workspace = new Workspace();
  const run = (text: string) => workspace.run(text, () => {}).error;
  run("DT <- data.table(a = 1:3)");
  expect(run(`DT[1, a := 0L]; ${code}`)).toMatchObject({ message: expect.stringContaining(message), isFault: false });
  expect(run("stopifnot(identical(DT$a, 1:3))")).toBeNull();
});

// Each is one long call, which must look for Stop more often than the length of its arguments explains.
test.each([
  "m %*% m",
  "solve(m)",
  "choose(0.5, 1e15)",
  "qr(m)",
  "svd(m)",
  "dist(m)",
  'cor(x, x, method = "kendall")',
  "frollmedian(x, rep(c(1, 1e4), 1e4), adaptive = TRUE)",
  "stats::filter(x, rep(1, 5e3))",
  "write_feather(data.table(a = numeric(6e5)), 'a.arrow')",
  "write_parquet(setDT(as.list(1:600)), 'a.parquet')",
  "saveRDS(numeric(5e6), 'a.rds', compress = FALSE)",
  "pmatch(s[1:999], s[1:4000])",
  'adist(strrep("a", 1e4), strrep("b", 1e4))',
  'D[D, on = .(x > x, y < y), mult = "first"]',
])("%s can be stopped", (code) => {
  const workspace = new Workspace();
  workspace.run(
    "set.seed(1); x <- runif(2e4); s <- paste(x); D <- data.table(x, y = -x); m <- matrix(runif(36e4), 600)",
    () => {},
  );
  let checks = 0;
  const outcome = interruptWhen(
    () => ++checks > 500,
    () => workspace.run(`result <- ${code}`, () => {}),
  );
  expect(outcome.isStopped).toBe(true);
});
