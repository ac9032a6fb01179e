import { expect, test } from "vitest";
import { Workspace } from "./workspace.ts";

const SETUP = `D <- data.table(a = 3:1, f = factor(c("x", "y", "x"))); D[1, a := 3L]
frame <- data.frame(a = 2:1); e <- new.env(); e$n <- 0; v <- 1:3; nested <- list(inner = list(a = 1))
counter <- local({ count <- 0; function() count <<- count + 1 })
delayedAssign("lazy", { v[2] <- 0L; runif(1) })
set.seed(1); try(stop("first"), silent = TRUE); dir.create("sub")
writeLines(c("a", "b"), "kept.txt"); input <- file("kept.txt", "r"); closed <- file("kept.txt")
output <- file("log.txt", "w")`;

/** Each prints something that a peek could have changed. */
const PROBES = [
  "list.files(recursive = TRUE, include.dirs = TRUE); getwd()",
  'readLines("kept.txt"); readLines(input); isOpen(closed)',
  'close(output); readLines("log.txt")',
  "ls(all.names = TRUE); search(); .Last.updated",
  "dput(D); indices(D); dput(frame); dput(nested)",
  "dput(v); lazy; v",
  "e$n; e$n <- 1; e$other <- 2; names(attributes(e)); environmentName(parent.env(e))",
  "counter()",
  "runif(1); rnorm(1); sample(10); RNGkind()",
  'getOption("digits"); getOption("mine"); getOption("datatable.auto.index"); 1e5; getNumericRounding()',
  'Sys.getenv("MINE"); Sys.getenv("TZ"); geterrmessage(); palette(); par("mfrow")',
  'format(structure(1, class = "mine"))',
];

function stateAfterPeekAt(code: string): string {
  const workspace = new Workspace();
  expect(workspace.run(SETUP, () => {}).error).toBeNull();
  // A peek that fails would prove nothing.
  expect(workspace.peek(code, null)).not.toMatchObject({ kind: "error" });
  let printed = "";
  for (const probe of PROBES) {
    const { error } = workspace.run(probe, (notice) => {
      if (notice.kind === "outputs")
        for (const output of notice.outputs) printed += "text" in output ? output.text : "";
    });
    expect(error, probe).toBeNull();
  }
  return printed;
}

test.each([
  'D[, cat(a, file = "new.txt")]',
  'cat("more", file = "kept.txt", append = TRUE)',
  'fwrite(D, "kept.txt")',
  'saveRDS(D, "new.rds")',
  'unlink("kept.txt")',
  'file.rename("kept.txt", "moved.txt")',
  'file.copy("kept.txt", "sub")',
  'dir.create("folder")',
  'setwd("sub")',
  "sink(stderr())",
  "readLines(input, 1)",
  "close(input)",
  'open(closed, "r")',
  'writeLines("x", output)',
  "D[, { e$n <- 5; v[1] <<- 9L; runif(1) }]",
  "D[sample(.N), rnorm(1)]",
  "set.seed(2)",
  'RNGkind(sample.kind = "Rounding")',
  "rm(.Random.seed)",
  "options(digits = 3, mine = 1, scipen = 100)",
  "setNumericRounding(2)",
  'Sys.setenv(MINE = "1", TZ = "Asia/Tokyo")',
  'try(stop("second"), silent = TRUE)',
  'palette(c("red", "blue"))',
  "par(mfrow = c(1, 2))",
  "library(stringr); rm(v)",
  "attach(list(z = 1))",
  'registerS3method("format", "mine", function(x, ...) "mine")',
  "counter()",
  "lazy",
  'lockBinding("n", e)',
  "lockEnvironment(e)",
  'attr(e, "z") <- 1',
  'setattr(e, "z", 1)',
  "parent.env(e) <- emptyenv()",
  'setDT(frame); setattr(v, "z", 1)',
  'setnames(frame, "b")',
  'set(frame, 1L, "a", 0L)',
  "setorder(frame, a)",
  "setDT(nested$inner)",
  'setattr(D$f, "levels", c("p", "q"))',
  "setDF(D)",
  "setnafill(D, fill = 0L, cols = 1L)",
  "D[a == 1]",
  "copy(D)[, a := 0L]",
  "setindex(D, a)",
  "setkey(D, a)",
])("a peek at %s leaves no trace", (code) => {
  expect(stateAfterPeekAt(code)).toBe(stateAfterPeekAt("1"));
});
