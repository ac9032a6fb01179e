import { tableFromArrays, tableFromIPC, tableToIPC } from "@uwdata/flechette";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { BracketError, createWorkspace, name } from "./portable.ts";
import type { Workspace } from "./public.d.ts";

let workspace: Workspace;

beforeEach(() => {
  workspace = createWorkspace();
  return workspace.close;
});

async function expectFailure(call: Promise<unknown>, kind: string, message: RegExp): Promise<void> {
  await expect(call).rejects.toBeInstanceOf(BracketError);
  await expect(call).rejects.toMatchObject({ kind, message: expect.stringMatching(message) });
}

const anyText = fc.string({ unit: "binary" }).filter((text) => !text.includes("\0"));

describe("tables", () => {
  const columns = {
    flag: [true, null, false],
    number: [Number.NaN, null, -Infinity],
    long: [2n ** 63n - 1n, null, -1n],
    text: ["NA", null, ""],
    time: [new Date("1969-12-31T23:59:59.999Z"), null, new Date("2024-02-29T12:00:00.001Z")],
    list: [[1], null, [2, 3]],
  };

  test("keep every type, and tell NA from NaN, as columns, rows and Arrow", async () => {
    await workspace.setTable("a", columns);
    expect(await workspace.array`unname(sapply(a, \(x) class(x)[1]))`).toEqual([
      "logical",
      "numeric",
      "integer64",
      "character",
      "POSIXct",
      "list",
    ]);
    expect(await workspace.array`is.nan(a$number)`).toEqual([true, false, false]);
    await workspace.setTable("b", await workspace.rows`a`);
    await workspace.setTable("c", await workspace.arrow`b`);
    for (const table of ["a", "b", "c"]) expect(await workspace.columns(table)).toEqual(columns);
  });

  test("pass to and from another Arrow library", async () => {
    await workspace.setTable("a", tableToIPC(tableFromArrays({ g: ["x", "y", "x"], v: [1, 2, 4] }), {}) as Uint8Array);
    expect(tableFromIPC(await workspace.arrow`a[, .(v = sum(v)), by = g]`).toArray()).toEqual([
      { g: "x", v: 5 },
      { g: "y", v: 2 },
    ]);
  });

  test("fill ragged rows with NA", async () => {
    await workspace.setTable("a", [{ x: 1 }, { y: "b", x: undefined }, {}]);
    expect(await workspace.columns`a`).toEqual({ x: [1, null, null], y: [null, "b", null] });
  });

  test("take any key as a column's name", async () => {
    const rows = '[{"__proto__":{"a":1},"constructor":1,"then":2},{"__proto__":null,"constructor":null,"then":3}]';
    await workspace.setTable("a", JSON.parse(rows));
    expect(JSON.stringify(await workspace.rows`a`)).toBe(rows);
    expect(Object.keys(await workspace.columns`a`)).toEqual(["__proto__", "constructor", "then"]);
  });

  test("may be empty", async () => {
    await workspace.setTable("a", []);
    await workspace.setTable("b", { x: [] });
    expect([await workspace.rows`a`, await workspace.columns`b`]).toEqual([[], { x: [] }]);
  });

  test("are copied when the call is made", async () => {
    const x = new Float64Array([1, 2]);
    const done = workspace.setTable("a", { x });
    x[0] = 9;
    await done;
    await workspace.run`a[2, x := 7]`;
    expect([await workspace.array`a$x`, [...x]]).toEqual([
      [1, 7],
      [9, 2],
    ]);
  });

  test("keep an integer that R would take for NA", async () => {
    await workspace.setTable("a", { low: new Int32Array([-(2 ** 31)]), high: new Uint32Array([2 ** 32 - 1]) });
    expect(await workspace.rows`a`).toEqual([{ low: -(2 ** 31), high: 2 ** 32 - 1 }]);
  });

  const circular: unknown[] = [];
  circular.push(circular);

  test.each([
    [{ x: [1], y: [1, 2] }, /"y".*length 2, but "x" has length 1/],
    [{ x: 1 }, /must be an array/],
    [[{ x: 1 }, { x: "1" }], /a number at index 0 and a string at index 1/],
    [[{ x: 1 }, null], /null at index 1/],
    [{ x: [2n ** 63n] }, /outside the range/],
    [{ x: [-(2n ** 63n)] }, /outside the range/],
    [{ x: [new Date(Number.NaN)] }, /invalid Date/],
    [{ x: ["\ud800"] }, /surrogate/],
    [{ x: [() => 1] }, /a function/],
    [{ x: circular }, /holds itself/],
    [new Map(), /not a Map/],
    [new Uint8Array(9), /no Arrow/],
  ])("are refused with the cause, and the old one stays: %#", async (table, message) => {
    await workspace.set("a", 1);
    await expectFailure(workspace.setTable("a", table as never), "input", message);
    expect(await workspace.scalar`a`).toBe(1);
  });
});

describe("results", () => {
  test.each([
    ['factor(c("b", NA, "a"))', ["b", null, "a"]],
    ['as.IDate(c("2024-03-01", NA))', [new Date("2024-03-01"), null]],
    ['as.POSIXlt("2024-03-01 09:00", tz = "Asia/Tokyo")', [new Date("2024-03-01")]],
    ['as.difftime(2, units = "hours")', [7200]],
    ['as.ITime("01:00:01")', [3601]],
    ["NULL", []],
    ["list(1, list(a = 1, b = 1:2), data.table(x = 1))", [[1], { a: 1, b: [1, 2] }, [{ x: 1 }]]],
  ])("of %s", async (code, elements) => {
    expect(await workspace.array(code)).toEqual(elements);
  });

  test.each([
    ["rows", "1:3", /not a table/],
    ["rows", "data.table(a = 1, a = 2)", /comes twice/],
    ["scalar", "1:2", /not a single value/],
    ["scalar", "1; quit(); 2", /quit before/],
    ["array", "diag(2)", /matrix/],
    ["array", "sum", /no form in JS/],
    ["array", "data.table(a = 1)", /rows or columns/],
  ] as const)("are refused by %s for %s", async (method, code, message) => {
    await expectFailure(workspace[method](code), "result", message);
  });

  test("come with what R said, in order", async () => {
    const heard: string[] = [];
    const listener = (channel: string) => (text: string) => heard.push(`${channel} ${text}`);
    const { run, text, close } = createWorkspace({
      onOutput: listener("out"),
      onMessage: listener("message"),
      onWarning: listener("warning"),
    });
    await expectFailure(run`cat("a"); warning("b"); message("c"); 4; stop("e")`, "evaluation", /^e$/);
    expect(await text`cat("f\n"); warning("g"); 8; invisible(9)`).toBe("f\n[1] 8\n");
    expect(heard).toEqual(["out a", "warning b", "message c\n", "warning g"]);
    close();
  });
});

describe("a template", () => {
  test("passes any text as a value, and as a name", async () => {
    await fc.assert(
      fc.asyncProperty(anyText, async (text) => {
        const column = `\`"${text}`;
        expect(await workspace.rows`data.table(${name(column)} = ${text})[${name(column)} == ${text}]`).toEqual([
          { [column]: text },
        ]);
      }),
    );
  });

  test("keeps a value apart from the operators and the columns around it", async () => {
    expect(await workspace.scalar`${-2}^2`).toBe(4);
    expect(await workspace.scalar`data.table(.value1 = 5)[, .value1 + ${1}]`).toBe(6);
    expect(await workspace.scalar`1 # ${"\nstop()"}`).toBe(1);
    expect(await workspace.array`ls(all.names = TRUE)`).toEqual([]);
  });

  test("gives a function the same values at each call", async () => {
    await workspace.run`f <- function(v = ${[1, 2]}) { v[1] <- v[1] + 1; ${[{ a: 1 }]}[, a := a + v[1]]$a }`;
    expect(await workspace.array`c(f(), f())`).toEqual([3, 3]);
  });

  test("serves in each part of a query", async () => {
    await workspace.setTable("a", { g: ["x", "y", "x"], v: [1, 2, 4] });
    await workspace.run`a[${[{ g: "x", w: 10 }]}, ${name("w")} := i.w, on = ${"g"}]`;
    expect(
      await workspace.rows`a[${[1, 3]}, lapply(.SD, ${name("sum")}), by = ${["g"]}, .SDcols = ${["v", "w"]}]`,
    ).toEqual([{ g: "x", v: 5, w: 20 }]);
    expect(await workspace.rows`a[, .(u = ${name("v")} * k), env = ${{ k: 2 }}][1]`).toEqual([{ u: 2 }]);
  });

  test("leaves backslashes to R", async () => {
    expect(await workspace.scalar`\`a b\` <- gsub("\\d", "", "a1"); \`a b\``).toBe("a");
  });

  test("refuses a value where it would not be data", async () => {
    await expectFailure(workspace.run`"a${1}"`, "syntax", /inside an R string/);
    await expectFailure(workspace.run`x${1}`, "syntax", /part of a name/);
    await expectFailure(workspace.run`${"stop"}()`, "syntax", /needs a name/);
    await expectFailure(workspace.run`${"x"} <- 1`, "syntax", /needs a name/);
    await expectFailure(workspace.run`${undefined as never}`, "input", /undefined/);
    await expectFailure(Reflect.apply(workspace.run, null, ["x", 1]), "input", /single string/);
  });
});

describe("a workspace", () => {
  test.each([
    ["stop('no')", "evaluation", 2],
    ["f <- function() f(); f()", "evaluation", 2],
    [")", "syntax", 2],
    ["1:2", "result", null],
  ])("is as it was after %s", async (failing, kind, line) => {
    await workspace.setTable("a", { x: [2, 1] });
    const call = workspace.scalar(`a[, y := 1]; setkey(a, x); b <- 1; options(digits = 3)\n${failing}`);
    await expect(call).rejects.toMatchObject({ kind, line });
    expect(await workspace.columns`a`).toEqual({ x: [2, 1] });
    expect(await workspace.text`ls(); pi`).toBe('[1] "a"\n[1] 3.141593\n');
  });

  test("runs calls in order, and shares nothing with another", async () => {
    const other = createWorkspace();
    const calls = [workspace.set("x", 1), workspace.arrow`x <- x + 1; writeLines("", "f"); data.table(x)`];
    expect(await workspace.scalar`x`).toBe(2);
    expect(await other.array`c(exists("x"), file.exists("f"))`).toEqual([false, false]);
    await Promise.all(calls);
    other.close();
  });

  test("rejects waiting and later calls once it is closed", async () => {
    const waiting = workspace.run`repeat {}`;
    workspace.close();
    await expectFailure(waiting, "closed", /closed/);
    await expectFailure(workspace.scalar`1`, "closed", /closed/);
  });

  test("refuses an unknown option", () => {
    expect(() => createWorkspace({ onWarn: () => {} } as never)).toThrow(/no option "onWarn"/);
  });
});
