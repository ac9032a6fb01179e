import { beforeEach, describe, expect, test } from "vitest";
import { MAX_PANELS } from "../library/graphics/device/device.ts";
import { MAX_POINTS } from "../library/graphics/marks/thinning.ts";
import { appendOutput, type Layer, type Output, type Panel } from "./protocol.ts";
import { transcriptOf } from "./transcript.ts";
import { Workspace } from "./workspace.ts";

let workspace: Workspace;
beforeEach(() => {
  workspace = new Workspace();
});

function run(code: string) {
  const outputs: Output[] = [];
  const { error } = workspace.run(code, (notice) => {
    if (notice.kind === "outputs") for (const output of notice.outputs) appendOutput(outputs, output);
  });
  const charts = outputs.flatMap((output) => (output.kind === "chart" ? [output.chart] : []));
  return { error, outputs, charts, kinds: outputs.map(({ kind }) => kind) };
}

function panelOf(code: string): Panel {
  const { error, charts } = run(code);
  expect(error).toBeNull();
  return charts[0].panels[0];
}

function layerOf<Kind extends Layer["kind"]>({ layers }: Panel, kind: Kind): Extract<Layer, { kind: Kind }> {
  return layers.findLast((layer) => layer.kind === kind) as Extract<Layer, { kind: Kind }>;
}

describe("a chart", () => {
  test("keeps its place among the outputs, and gains what is added later", () => {
    const { kinds, charts } = run('cat("a"); plot(1:3); cat("b"); lines(3:1); hist(1:9)');
    expect(kinds).toEqual(["printed", "chart", "printed", "chart"]);
    expect(charts[0].panels[0].layers).toMatchObject([{ kind: "points" }, { kind: "line", y: [3, 2, 1] }]);
  });

  test("takes the lettering of its titles and ticks from arguments and from par()", () => {
    const panel = panelOf(
      'par(font.lab = 3); plot(1:3, col.axis = "red"); title("T", col.main = "blue", cex.main = 2.4)',
    );
    expect(panel.titleLettering).toEqual({ scale: 2, colour: "#0000FF", font: null });
    expect(panel.y).toMatchObject({ tickLettering: { colour: "#FF0000" }, labelLettering: { font: 3 } });
    expect(run("plot(1, font.main = 7)").error?.message).toMatch(/font.main.*1, 2, 3 or 4/);
  });

  test("and its settings do not reach another cell, or come from a peek", () => {
    run("par(mfrow = c(1, 2)); plot(1:3)");
    expect(workspace.peek("plot(1:3); palette(c('red', 'blue'))", null)).toMatchObject({ kind: "text", text: "" });
    expect(run("lines(1:3)").error?.message).toContain("this cell has drawn none");
    const [chart] = run("plot(1, col = 1)").charts;
    expect(chart).toMatchObject({ columnCount: 1, panels: [{ layers: [{ markers: [{ colour: "#000000" }] }] }] });
  });

  test("is not drawn by a script, which says so once", () => {
    const { output, messages } = transcriptOf("plot(1:3); lines(1:3); hist(1:3)");
    expect([output, messages.match(/^Note/gm)]).toEqual(["", ["Note"]]);
  });

  test("in j shows alone, for each group up to a limit", () => {
    run("DT <- data.table(g = rep(1:60, 2), v = 1:120)");
    expect(run("DT[, hist(v)]").kinds).toEqual(["chart"]);
    expect(run("DT[, hist(v, plot = FALSE)]").kinds).toEqual(["printed"]);
    const { charts, outputs } = run("DT[, hist(v, main = .BY$g), by = g]");
    expect(charts.map(({ panels }) => panels[0].title)).toEqual(
      Array.from({ length: MAX_PANELS }, (_, k) => `${k + 1}`),
    );
    expect(outputs.at(-1)).toMatchObject({ kind: "note", text: expect.stringContaining("Left out: 10.") });
    expect(
      run("par(mfrow = c(2, 2)); DT[g < 6, boxplot(v), by = g]").charts.map(({ panels }) => panels.length),
    ).toEqual([4, 1]);
  });

  test.each([
    ["plot(cars$dist)", "", "Index", "cars$dist"],
    ["plot(cars)", "", "speed", "dist"],
    ["plot(log(dist) ~ speed, cars)", "", "speed", "log(dist)"],
    ["plot(iris$Species, iris$Petal.Width)", "", "iris$Species", "iris$Petal.Width"],
    ["plot(sin, 0, 3)", "", "x", "sin"],
    ["plot(table(n = c(1, 1, 5)))", "", "n", "table(n = c(1, 1, 5))"],
    ["plot(hist(cars$dist, plot = FALSE), freq = FALSE)", "Histogram of cars$dist", "cars$dist", "Density"],
    ["boxplot(len ~ supp + dose, ToothGrowth, horizontal = TRUE)", "", "len", "supp : dose"],
    ["barplot(n ~ g, data.table(g = 1:2, n = 3:4)); title('T')", "T", "g", "n"],
  ])("%s has R's labels", (code, title, x, y) => {
    expect(panelOf(code)).toMatchObject({ title, x: { label: x }, y: { label: y } });
  });

  test("reads a formula's other arguments in its data, for the chosen rows", () => {
    const panel = panelOf("plot(mpg ~ wt, mtcars, subset = hp > 250, col = factor(carb), cex = carb)");
    expect(layerOf(panel, "points")).toMatchObject({
      y: [15.8, 15],
      markers: [{ size: 4 }, { size: 8 }],
      names: ["4", "8"],
    });
    expect(panel.legends[0].entries.map(({ label }) => label)).toEqual(["4", "8"]);
  });

  test("stacks bars, and draws a model's line across the panel", () => {
    expect(layerOf(panelOf("barplot(matrix(1:4, 2))"), "rectangles")).toMatchObject({
      y: [0, 1, 0, 3],
      y2: [1, 3, 3, 7],
    });
    const { x, y, x2, y2 } = layerOf(panelOf("x <- 0:10; y <- 2 * x + 1; plot(x, y); abline(lm(y ~ x))"), "segments");
    expect([x, y, x2, y2].map(([end]) => Number(end.toFixed(6)))).toEqual([-0.4, 0.2, 10.4, 21.8]);
  });

  test.each([
    ["plot(1:3, asp = 1)", "`asp`"],
    ["plot(factor(1:3), type = 'l')", "`type`"],
    ["boxplot(1:3, lwt = 2)", "`lwt`"],
    ["par(oma = 1:4)", "`oma`"],
    ["plot(1, col = 'url(x)')", "is not a colour"],
    ["plot(1:3, 1:2)", "`x` has 3 values"],
    ["plot(c('a', 'b'), 1:2)", "is text"],
    ["plot(NA_real_)", "nothing to draw"],
    ["barplot(v ~ g, data.table(g = 1, v = 1:2))", "one row for each bar"],
  ])("%s is refused", (code, message) => {
    expect(run(code).error?.message).toContain(message);
  });
});

describe("many marks", () => {
  test.each([
    [20_000, "plot(1:n)"],
    [5000, 'plot(1:n, type = "l")'],
    [1500, "barplot(1:n)"],
    [500, "boxplot(1:n ~ factor(1:n))"],
    [1000, 'plot(1); text(1:n / n, 1, "a")'],
    [2000, "plot(1); segments(1:n / n, 0, 1, 1)"],
    [40, 'plot(1); legend("top", legend = 1:n)'],
    [MAX_PANELS, "for (i in 1:n) plot(1)"],
  ])("is whole at %i, and has a note at one more: %s", (limit, code) => {
    const notesAt = (n: number) => {
      const { error, charts, kinds } = run(`n <- ${n}; ${code}`);
      expect(error).toBeNull();
      return [...charts[0].panels[0].notes, ...kinds.filter((kind) => kind === "note")];
    };
    expect(notesAt(limit)).toEqual([]);
    expect(notesAt(limit + 1)).toHaveLength(1);
  });

  test("points are binned, with their outliers and their rare colours", () => {
    const panel = panelOf(`set.seed(1); n <- 2e5; x <- c(rnorm(n), 40, 0); y <- c(rnorm(n), -7, 0)
      plot(x, y, col = c(rep("blue", n + 1), "red"))`);
    const { x, y, counts, markers } = layerOf(panel, "points");
    expect(x.length).toBeLessThanOrEqual(MAX_POINTS);
    expect(counts?.reduce((sum, count) => sum + count)).toBe(200_002);
    expect(y[x.indexOf(40)]).toBe(-7);
    expect(markers.filter(({ colour }) => colour === "#FF0000")).toHaveLength(1);
    expect(panel.notes[0]).toContain("200,002 points binned");
  });

  test("a line keeps its spikes and its wide gaps", () => {
    const panel = panelOf("y <- numeric(1e5); y[c(777, 778)] <- c(9, -4); y[50000:60000] <- NA; plot(y, type = 'l')");
    const { x, y } = layerOf(panel, "line");
    expect([x.length < 5000, x[y.indexOf(9)], x[y.indexOf(-4)], y.filter(Number.isNaN).length]).toEqual([
      true,
      777,
      778,
      1,
    ]);
    expect(panel.notes[0]).toContain("thinned");
  });

  test("bars keep the longest, and boxes stop at a limit", () => {
    const { y2 } = layerOf(panelOf("h <- rep(1, 2e4); h[12345] <- -8; barplot(h)"), "rectangles");
    expect([y2.length, Math.min(...y2)]).toEqual([1500, -8]);
    expect(panelOf("boxplot(1:1200 ~ rep(1:600, 2))").notes).toEqual(["The first 500 of 600 boxes are shown."]);
  });
});
