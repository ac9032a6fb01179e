import { expect, test } from "vitest";
import { splitCells } from "./script-format.ts";

test("a script without markers is one cell", () => {
  expect(splitCells("x <- 1\n\ny <- x %% 2 # %%\n")).toEqual(["x <- 1\n\ny <- x %% 2 # %%"]);
});

test("markers start cells, and empty cells are left out", () => {
  expect(splitCells("a\r\n# %%\r\n\r\n  b\r\n\r\n#%% \r\n# %%\r\nc")).toEqual(["a", "  b", "c"]);
});

test("titles and text cells stay as comments", () => {
  expect(splitCells("# %% [markdown]\n# Intro\n# %% Load it\nx")).toEqual(["# Intro", "# Load it\nx"]);
});
