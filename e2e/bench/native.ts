import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { geometricMean, rounded, type Setting } from "./setting.ts";

type Workload = Pick<Setting, "folder" | "rows" | "attempts">;

interface Answer {
  readonly name: string;
  readonly seconds: number;
  readonly fingerprint: number;
}

export const BRACKET = [process.execPath, resolve("dist/node/bracket.js"), "run"];
/** R's clock counts no finer. */
const TICK_SECONDS = 0.001;

export function askUntidy([program, ...args]: readonly string[], { folder, rows, attempts }: Workload): Answer[] {
  const script = join(folder, "untidy.R");
  writeFileSync(script, `rows <- ${rows}\nattempts <- ${attempts}\n${readFileSync("e2e/bench/untidy.R", "utf8")}`);
  const lines = execFileSync(program, [...args, script], { encoding: "utf8" })
    .trim()
    .split("\n");
  return lines.map((line) => {
    const [name, seconds, fingerprint] = line.split("\t");
    return { name, seconds: Math.max(Number(seconds), TICK_SECONDS), fingerprint: Number(fingerprint) };
  });
}

/** Needs `Rscript` with data.table. Says whether all the answers agree. */
export function printAgainstNative(workload: Workload): boolean {
  const ours = askUntidy(BRACKET, workload);
  const comparisons = askUntidy(["Rscript"], workload).map((theirs, k) => ({
    query: theirs.name,
    "Bracket, s": ours[k].seconds,
    "data.table, s": theirs.seconds,
    ratio: rounded(ours[k].seconds / theirs.seconds),
    agrees: Math.abs(ours[k].fingerprint / theirs.fingerprint - 1) < 1e-9,
  }));
  console.table(comparisons);
  const mean = geometricMean(comparisons.map(({ ratio }) => ratio));
  console.log(`Time over data.table's, geometric mean: ${rounded(mean)}\n`);
  return comparisons.every(({ agrees }) => agrees);
}
