import { beforeEach, describe, expect, test } from "vitest";
import { textSource } from "../../io/files.ts";
import { interruptWhen } from "../../vector/interrupt.ts";
import { listVariables } from "../variables.ts";
import { Workspace } from "../workspace.ts";

let workspace: Workspace;
beforeEach(() => {
  workspace = new Workspace(undefined, 100_000);
  run('DT <- data.table(g = c("a", "b", "a", "c"), x = c(4, 3, 2, 1), f = factor(c("u", "v", "u", "v")), key = "x")');
});

function run(code: string) {
  let text = "";
  const outcome = workspace.run(code, (notice) => {
    if (notice.kind === "outputs")
      for (const output of notice.outputs) if (output.kind === "printed") text += output.text;
  });
  return { ...outcome, ...outcome.effects, text };
}

const state = () =>
  run("dput(lapply(DT, identity)); dput(key(DT)); dput(indices(DT)); dput(attr(DT, 'note')); ls()").text;
const lines = (code: string) => run(code).changes.map(({ subject, phrases }) => `${subject}: ${phrases.join(", ")}`);

describe("what a cell changed", () => {
  test.each([
    ["DT[, speed := x * 2][x > 2, x := 0]", "added speed, changed 2 values of x, key dropped"],
    ["DT[, x := pmin(x, 3)]", "changed 1 value of x, key dropped"],
    ['DT[1, g := "z"][1, g := "y"][2, g := g]', "changed 1 value of g"],
    ['DT[1, g := "z"][1, g := "c"][, g := c("c", "q", "q", "a")]', "changed 2 values of g"],
    ['DT[2, f := "w"]', "changed 1 value of f"],
    ['DT[, f := factor(f, c("v", "u"))]', "changed f"],
    ["DT[, x := as.integer(x)]", "converted x to int, key dropped"],
    ['DT[, c("g", "f") := NULL]', "removed g and f"],
    ['setnames(DT, "x", "y")', "renamed x to y"],
    ['setcolorder(DT, "f")', "columns reordered"],
    ["setkey(DT, g)", "rows reordered, key set to g"],
    [
      'DT[1, g := "z"]; setorder(DT, g); DT[2, x := 9]; setorder(DT, -x); DT[, g := "k"]; DT[1, f := "v"]',
      "changed g, changed x, changed f, rows reordered, key dropped",
    ],
    ["setindex(DT, g)", "index set on g"],
    ['setattr(DT, "note", 1); extra <- 1', "set the attribute note"],
    ['DT[, paste0("v", 1:6) := 1]', "added v1, v2, v3 and 3 more"],
    ["for (k in 1:1500) set(DT, 1L, 2L, k + 0)", "changed 1 value of x, key dropped"],
    ["DT[, y := x][1, x := 7]", "added y, changed 1 value of x, key dropped"],
  ])("by %s is told, rolled back and undone", (code, phrases) => {
    const before = state();
    expect(run(`${code}; stop("no")`).changes).toEqual([]);
    expect(state()).toBe(before);
    const { changes, run: id } = run(code);
    expect(changes.map((change) => `${change.subject}: ${change.phrases.join(", ")}`)).toEqual([`DT: ${phrases}`]);
    workspace.undo(id);
    expect(state()).toBe(before);
  });

  test("leaves out new tables, automatic indices and writes that came to nothing", () => {
    expect(lines('new <- copy(DT)[, y := 1]; DT[g == "a"]; DT[g == "a"]; DT[, g := g]')).toEqual([]);
  });

  test("names a table by all its variables, or by where it is", () => {
    run("same <- DT; box <- list(data.table(a = 1)); nested <- DT[, .(d = list(copy(.SD))), by = g]");
    expect(lines("same[, y := 1]; box[[1]][, b := 2]; for (d in nested$d) d[, z := 1]; rm(d)")).toEqual([
      "DT = same: added y",
      "a table in box: added b",
      "tables in nested: updated",
    ]);
  });
});

describe("Undo", () => {
  test("goes back in turn on one table, and out of turn on different ones", () => {
    run("other <- data.table(a = 1)");
    const [first, second, third] = ["DT[1, x := 0]", "DT[1, x := -1]", "other[, b := 2]"].map((code) => run(code).run);
    expect(run("unrelated <- 1").undoStates.map(({ isReady }) => isReady)).toEqual([false, true, true]);
    expect(() => workspace.undo(first)).toThrow("no longer");
    workspace.undo(second);
    expect(workspace.undo(first).undoStates).toEqual([{ run: third, isReady: true }]);
    expect(run("cat(DT$x, names(other), unrelated)").text).toBe("1 2 3 4 a b 1");
  });

  test("leaves later snapshots and copies alone", () => {
    const { run: id } = run("DT[1, x := 0]; setorder(DT, g)");
    run("kept <- copy(DT); column <- DT$x");
    workspace.undo(id);
    expect(run("cat(kept$x, column, DT$x)").text).toBe("2 4 3 0 2 4 3 0 1 2 3 4");
  });

  test("ends when the variable is assigned again", () => {
    run("DT[, y := 1]");
    expect(run("DT <- DT[1]").undoStates).toEqual([]);
  });

  test("reaches back 100 cells", () => {
    const runs = Array.from({ length: 101 }, (_, i) => run(`DT[1, x := ${i}]`));
    expect(runs[99].undoStates).toHaveLength(100);
    expect(runs[100].undoStates.map((each) => each.run)).toEqual(runs.slice(1).map((each) => each.run));
  });

  test("keeps only what was overwritten, within its budget", () => {
    run("big <- data.table(a = runif(1e5), b = runif(1e5)); mid <- data.table(a = runif(5000))");
    expect(run("big[1:10, a := 0][, c := a + b]")).toMatchObject({ isTooBig: false, undoStates: [{ isReady: true }] });
    expect(run("big[, a := a + 1]")).toMatchObject({ isTooBig: true, undoStates: [] });
    const runs = [1, 2, 3].map(() => run("mid[, a := a + 1]"));
    expect(runs[2].undoStates.map((each) => each.run)).toEqual([runs[1].run, runs[2].run]);
  });
});

describe("what a cell read and wrote", () => {
  test("is its inputs, not its columns or what it assigned first", () => {
    run("k <- 2; f <- function() k; x <- 1; c <- 5");
    const { reads, writes } = run("own <- 1; total <- DT[g == 'a', c(sum(x) * f() + own), by = g]; runif(1)");
    const defined = ["DT", "f", "k", "x", "c", "own", "g", "total"];
    expect(reads.filter((name) => defined.includes(name)).sort()).toEqual(["DT", "f", "k"]);
    expect(writes).toEqual(["own", "total"]);
  });

  test("counts an update for every variable that leads to it", () => {
    run("same <- DT; box <- list(DT); apart <- copy(DT); count <- local({ n <- 0; function() n <<- n + 1 })");
    expect(run("DT[, y := 1]; count()").writes.toSorted()).toEqual(["DT", "box", "count", "same"]);
  });

  test("includes files, which a failed cell leaves as they were", () => {
    workspace.files.add("in.csv", textSource("a,b\n1,2\n"));
    expect(run('fwrite(fread("in.csv"), "out.csv")')).toMatchObject({
      reads: expect.arrayContaining(['"in.csv"']),
      writes: ['"out.csv"'],
    });
    run('cat("3,4\\n", file = "out.csv", append = TRUE); unlink("in.csv"); writeLines("x", "new.txt"); stop("no")');
    expect(run('cat(list.files(), readLines("out.csv"))').text).toBe("in.csv out.csv a,b 1,2");
  });
});

describe("Stop", () => {
  const stopAtCheck = (count: number, code: string) =>
    interruptWhen(
      () => --count < 0,
      () => run(code),
    );

  test.each([
    "repeat {}",
    "while (TRUE) try(stop('x'), silent = TRUE)",
    "f <- function() { on.exit(repeat {}); tryCatch(repeat {}, condition = identity, finally = repeat {}) }; f()",
    "Sys.sleep(1e6)",
  ])("ends %s", (code) => {
    expect(stopAtCheck(20, `DT[, y := 1]; ${code}`)).toMatchObject({ isStopped: true, error: null });
    expect(run("cat(names(DT))").text).toBe("g x f");
  });

  test("ends a diversion of the output that the cell began", () => {
    stopAtCheck(20, "sink('log.txt'); repeat {}");
    expect(run("cat(1)").text).toBe("1");
  });
});

describe("a peek", () => {
  test("gives the last value and leaves no trace", () => {
    const before = state();
    expect(workspace.peek('top <- DT[g == "a"]; fwrite(top, "top.csv"); top[, y := 1]', null)).toMatchObject({
      kind: "table",
      table: { rowCount: 2 },
    });
    expect(workspace.peek('as.integer("a")', null)).toMatchObject({ text: "[1] NA", warnings: [expect.any(String)] });
    expect(workspace.peek("try(DT[, y := 1])", null)).toEqual({ kind: "refused", cause: "changes" });
    expect(workspace.peek("repeat {}", 5)).toEqual({ kind: "refused", cause: "time" });
    expect([state(), workspace.files.list()]).toEqual([before, []]);
  });
});

test("two names for one table are one variable, and listing runs no code", () => {
  run('same <- DT; apart <- copy(DT); k <- 1:2; f <- function(a, b) a; delayedAssign("lazy", stop("forced"))');
  expect(workspace.session.enter(listVariables)).toMatchObject([
    { names: ["DT", "same"], table: { rowCount: 4, key: ["x"] } },
    { names: ["apart"] },
    { names: ["k"], summary: "1:2" },
    { names: ["f"], parameters: ["a", "b"] },
    { names: ["lazy"] },
  ]);
});
