import { beforeEach, describe, expect, test, vi } from "vitest";
import { bytesSource, textSource } from "../io/files.ts";
import { MAX_BLOCKS, MAX_CHARACTERS, MAX_WARNINGS } from "./output-stream.ts";
import { appendOutput, type Output } from "./protocol.ts";
import { Workspace } from "./workspace.ts";

let workspace: Workspace;
beforeEach(() => {
  workspace = new Workspace();
});

function run(code: string) {
  const outputs: Output[] = [];
  let noticeCount = 0;
  const outcome = workspace.run(code, (notice) => {
    noticeCount++;
    if (notice.kind === "outputs") for (const output of notice.outputs) appendOutput(outputs, output);
  });
  const tables = outputs.flatMap((output) => (output.kind === "table" ? [output.table] : []));
  return { ...outcome, outputs, tables, noticeCount };
}

describe("a cell", () => {
  test("gives its outputs in order", () => {
    const { outputs } = run('cat("a"); 1; message("b"); warning("c"); data.table(x = 1); invisible(2); cat("d")');
    expect(outputs).toMatchObject([
      { kind: "printed", text: "a[1] 1\n" },
      { kind: "message", text: "b\n" },
      { kind: "warning", text: "c" },
      { kind: "table" },
      { kind: "printed", text: "d" },
    ]);
  });

  test("that fails is rolled back, and says where", () => {
    run("x <- 1; DT <- data.table(a = 1:2)");
    const code = "x <- 2; y <- 3; DT[1, a := 0L]; DT[, b := 1]; DT[, sum(nope)]";
    const { error } = run(code);
    expect(code.slice(error.range.start, error.range.end)).toBe("nope");
    expect(run('cat(x, exists("y"), names(DT), DT$a)').outputs).toEqual([{ kind: "printed", text: "1 FALSE a 1 2" }]);
  });

  test("that fails gives back its random draws", () => {
    const { outputs } = run("set.seed(3); runif(1)");
    run("set.seed(3)");
    run('runif(5); stop("no")');
    expect(run("runif(1)").outputs).toEqual(outputs);
  });

  test("that meets a fault of ours is rolled back too", () => {
    const source = textSource("a,b\n1,2\n");
    workspace.files.add("f.csv", source);
    source.read = () => {
      throw new TypeError("broken");
    };
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    expect(run('x <- 1; fread("f.csv")').error).toEqual({ message: "TypeError: broken", range: null, isFault: true });
    log.mockRestore();
    expect(run('cat(exists("x"))').outputs).toEqual([{ kind: "printed", text: "FALSE" }]);
  });

  test("that prints without measure is cut off, and runs on", () => {
    const { outputs, noticeCount, milliseconds } = run('for (i in 1:3000) cat(strrep("x", 100)); warning("end")');
    expect(outputs.map((output) => output.kind)).toEqual(["printed", "note", "warning"]);
    expect(outputs[0].text).toHaveLength(MAX_CHARACTERS);
    expect(noticeCount).toBeLessThan(110 + milliseconds / 40);
  });

  test.each([
    [MAX_CHARACTERS, 'cat(strrep("a", n))'],
    [MAX_BLOCKS, 'for (i in 1:n) if (i %% 2) cat("a") else message("b")'],
    [MAX_WARNINGS, 'for (i in 1:n) warning("w")'],
  ])("is whole at %i, and has a note at one more", (limit, code) => {
    const notesAt = (n: number) => run(`n <- ${n}; ${code}`).outputs.filter(({ kind }) => kind === "note");
    expect(notesAt(limit)).toEqual([]);
    expect(notesAt(limit + 1)).toHaveLength(1);
  });

  test("has a limit on blocks of text and on warnings", () => {
    expect(run('for (i in 1:2000) { cat("a"); message("b") }').outputs).toHaveLength(MAX_BLOCKS + 1);
    const { outputs } = run('for (i in 1:80) warning("w")');
    expect(outputs.slice(MAX_WARNINGS)).toEqual([{ kind: "note", text: "Warnings left out: 30." }]);
  });
});

describe("a grid", () => {
  test.each([
    ["DT", ["DT"]],
    ["DT[a > 1]; data.frame(x = 1)", [null, null]],
    ["other <- DT[a > 1]", []],
    ["DT[, b := 1]", ["DT"]],
    ["DT[, b := 1][, c := 2]", ["DT"]],
    ["DT[, b := 1]; x <- 1", []],
    ["setkey(DT, a)", ["DT"]],
    ['f <- fread("f.csv")', ["f"]],
    ['f <- fread("f.csv"); f <- f[a > 1]', ["f"]],
  ])("shows for %s: %j", (code, names) => {
    workspace.files.add("f.csv", textSource("a,b\n1,2\n"));
    run("DT <- data.table(a = 1:3)");
    expect(run(code)).toMatchObject({ error: null, tables: names.map((name) => ({ name })) });
  });

  test("reads a window, clipped to the table, with NA apart from the text NA", () => {
    const [{ handle }] = run('data.table(n = 1:100, x = c(1.5, NA), s = c("NA", NA))').tables;
    expect(
      workspace.readWindow(handle, { rows: { start: 98, end: 200 }, columns: { start: 1, end: 9 } }),
    ).toMatchObject({
      rows: { start: 98, end: 100 },
      columns: { start: 1, end: 3 },
      cells: [
        ["1.5", null],
        ["NA", null],
      ],
    });
  });

  test("has a data frame's row names, and keeps the value that it was given", () => {
    const [{ handle, corner }] = run('df <- data.frame(x = 1:2, row.names = c("p", "q")); df').tables;
    run("df$x[1] <- 9L");
    expect(workspace.readWindow(handle, corner)).toMatchObject({ rowNames: ["p", "q"], cells: [["1", "2"]] });
  });

  test("follows updates, keys and indices until it is released", () => {
    const [{ handle }] = run('DT <- data.table(a = 2:1, b = "x"); DT').tables;
    expect(run("1").changedTables).toEqual([]);
    const [changed] = run("DT[, c := a / 2]; setkey(DT, b, a); setindex(DT, c); NULL").changedTables;
    expect(changed).toMatchObject({
      handle,
      corner: {
        cells: [
          ["1", "2"],
          ["x", "x"],
          ["0.5", "1.0"],
        ],
      },
      columns: [
        { name: "a", type: "int", keyPosition: 2, indices: [] },
        { name: "b", type: "char", keyPosition: 1, indices: [] },
        { name: "c", type: "num", keyPosition: null, indices: [["c"]] },
      ],
    });
    workspace.release([handle]);
    expect(run("DT[, d := 1]; NULL").changedTables).toEqual([]);
    expect(() => workspace.readWindow(handle, changed.corner)).toThrow(/released/);
  });
});

describe("a list cell", () => {
  /** Opens the cells, each given as its row and column, of the table that `code` shows. */
  function open(code: string, ...cells: number[][]) {
    const path = cells.map(([row, column]) => ({ row, column }));
    return workspace.openItem(run(code).tables[0].handle, path);
  }

  test.each([
    ["DT <- data.table(d = list(0, 42)); DT", [[1, 0]], "DT$d[[2]]"],
    ["`a b` <- data.table(d = list(42)); `a b`[, e := 1][]", [[0, 0]], "`a b`$d[[1]]"],
    ['DT <- setnames(data.table(list(42)), "`; stop()\\n"); DT', [[0, 0]], "DT$`\\`; stop()\\n`[[1]]"],
    ["DT <- data.table(d = 1, d = list(42)); DT", [[0, 1]], "DT[[2]][[1]]"],
    ["DT <- data.table(a = 42); DT[, .(`if` = list(a))]", [[0, 0]], "DT[, .(`if` = list(a))]$`if`[[1]]"],
    ["list(42) |> data.table()", [[0, 0]], "(list(42) |> data.table())$V1[[1]]"],
    ["if (TRUE) data.table(d = list(42))", [[0, 0]], "(if (TRUE) data.table(d = list(42)))$d[[1]]"],
    [
      "DT <- data.table(d = list(list(a = 1, list(b = 42)))); DT",
      [
        [0, 0],
        [1, 0],
        [0, 0],
      ],
      "DT$d[[1]][[2]]$b",
    ],
    [
      "DT <- data.table(d = list(matrix(list(1, 2, 42, 4), 2))); DT",
      [
        [0, 0],
        [0, 1],
      ],
      "DT$d[[1]][[1, 2]]",
    ],
    [
      '`$.odd` <- function(x, name) 0; DT <- data.table(d = list(structure(list(a = 42), class = "odd"))); DT',
      [
        [0, 0],
        [0, 0],
      ],
      "unclass(DT$d[[1]])$a",
    ],
  ])("of %s has code that reaches it", (code, cells, expected) => {
    expect(open(code, ...cells)).toMatchObject({ code: expected, table: { corner: { cells: [["42"]] } } });
    expect(run(expected).outputs).toEqual([{ kind: "printed", text: "[1] 42\n" }]);
  });

  test.each([
    ["NULL", { summary: "NULL", text: "NULL", table: null }],
    ["character()", { text: "character(0)", table: null }],
    ["function(x) x + 1", { summary: "function", text: expect.stringContaining("x + 1"), table: null }],
    ["c(a = 1L, b = NA)", { text: null, table: { corner: { rowNames: ["a", "b"], cells: [["1", null]] } } }],
    ['as.Date("2024-02-29")', { summary: "Date, length 1", table: { corner: { cells: [["2024-02-29"]] } } }],
    [
      "matrix(1:4, 2)",
      {
        summary: "matrix, 2 × 2",
        table: {
          corner: {
            cells: [
              ["1", "2"],
              ["3", "4"],
            ],
          },
        },
      },
    ],
    [
      "lm(mpg ~ wt, mtcars)",
      {
        text: expect.stringContaining("Coefficients"),
        table: { corner: { rowNames: expect.arrayContaining(["residuals"]) } },
      },
    ],
  ])("shows %s", (item, expected) => {
    expect(open(`data.table(d = list(${item}))`, [0, 0])).toMatchObject(expected);
  });

  test("follows updates at any depth, and knows when its code no longer reaches it", () => {
    const [{ handle }] = run("DT <- data.table(k = 1, d = list(data.table(e = list(data.table(x = 1))))); DT").tables;
    const path = [
      { row: 0, column: 1 },
      { row: 0, column: 0 },
    ];
    expect(workspace.openItem(handle, path)).toMatchObject({ labels: ["d, row 1", "e, row 1"], isReassigned: false });
    expect(run("DT$d[[1]]$e[[1]][, y := 2]; NULL").changedTables).toMatchObject([{ handle }]);
    expect(workspace.openItem(handle, path).table.corner.cells).toEqual([["1"], ["2"]]);
    expect(run("old <- DT; DT <- 1").changedTables).toMatchObject([{ handle }]);
    expect(workspace.openItem(handle, path).isReassigned).toBe(true);
    run("old[, d := NULL]");
    expect(workspace.openItem(handle, path)).toBeNull();
  });
});

test("a drop takes a variable of its own, and the same one again", () => {
  run("f <- 1");
  const variables = ["f.csv", "f.tsv", "f.csv"].map(
    (name) => workspace.files.add(name, textSource("a\n1\n")).code.split(" ")[0],
  );
  expect(variables).toEqual(["f_2", "f_3", "f_2"]);
});

test("a file that is no table is refused, and does not replace one of its name", () => {
  expect(workspace.files.add("f.csv", textSource("a,b\n1,2\n"))).toMatchObject({ code: 'f <- fread("f.csv")' });
  const picture = bytesSource(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 13));
  expect(workspace.files.add("f.csv", picture)).toMatchObject({ kind: "refused" });
  expect(run('fread("f.csv")').tables[0].corner.cells).toEqual([["1"], ["2"]]);
});

test("the files are listed as opened or written", () => {
  for (const name of ["kept.csv", "longer.csv"]) workspace.files.add(name, textSource("a\n1\n"));
  run('dir.create("out"); fwrite(list(a = 10), "out/new.csv"); fwrite(list(2), "longer.csv", append = TRUE)');
  expect(workspace.files.list()).toEqual([
    { path: "kept.csv", size: 4, isWritten: false },
    { path: "longer.csv", size: 6, isWritten: true },
    { path: "out/new.csv", size: 5, isWritten: true },
  ]);
  expect(workspace.files.load("out/new.csv")).toMatchObject({ code: 'new <- fread("out/new.csv")' });
});

test("files with the same columns stack, and replace neither a variable nor a column", () => {
  const files = { "sales 1.csv": "file,n\na,1\n", "other.csv": "file\nb\n", "sales 2.csv": "n,file\n2,c\n" };
  run("sales <- 0");
  for (const [name, text] of Object.entries(files)) run(workspace.files.add(name, textSource(text)).code);
  const stacks = workspace.files.findStacks(Object.keys(files));
  expect(stacks).toEqual([["sales 1.csv", "sales 2.csv"]]);
  expect(run(workspace.files.planStack(stacks[0])).tables).toMatchObject([
    {
      name: "sales_3",
      columns: [{ name: "file_2" }, { name: "file" }, { name: "n" }],
      corner: { cells: [stacks[0], ["a", "c"], ["1", "2"]] },
    },
  ]);
});
