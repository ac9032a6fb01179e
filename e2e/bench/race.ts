import { agree } from "./page/contender.ts";
import type { ContenderName, Measurement } from "./page/main.ts";
import { ROUNDS, TOPICS, type Topic } from "./page/workload.ts";
import { BENCH_PATH } from "./server.ts";
import { geometricMean, inFreshTab, rounded, type Setting } from "./setting.ts";
import { writeTables } from "./tables.ts";

export const PEERS: readonly ContenderName[] = ["DuckDB-WASM", "Arquero"];

/** One query in Bracket and in one peer. */
export interface Comparison {
  readonly topic: Topic;
  readonly name: string;
  readonly peer: ContenderName;
  readonly ours: number;
  readonly theirs: number;
  readonly agrees: boolean;
}

/** The contenders take turns, each in a tab of its own, on the same files. */
export async function race(setting: Setting, peers: readonly ContenderName[]): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const [round, { tables }] of ROUNDS.entries()) {
    const files = await writeTables(setting.folder, tables, setting.rows);
    const bracket = await play(setting, "Bracket", round, files);
    for (const peer of peers) {
      for (const { topic, name, milliseconds, fingerprint } of await play(setting, peer, round, files)) {
        const ours = bracket.find((each) => each.name === name) as Measurement;
        const agrees = agree(ours.fingerprint, fingerprint);
        comparisons.push({ topic, name, peer, ours: ours.milliseconds, theirs: milliseconds, agrees });
      }
    }
  }
  return comparisons;
}

function play(setting: Setting, contender: ContenderName, round: number, files: string[]): Promise<Measurement[]> {
  return inFreshTab(setting, async (page) => {
    await page.goto(setting.origin + BENCH_PATH);
    await page.getByLabel("Tables").setInputFiles(files);
    return page.evaluate((args) => window.playRound(...args), [contender, round, setting.attempts] as const);
  });
}

export function printRace(comparisons: readonly Comparison[]): void {
  for (const peer of new Set(comparisons.map((each) => each.peer))) {
    const byTopic = TOPICS.map((topic) => comparisons.filter((each) => each.peer === peer && each.topic === topic));
    console.table(
      byTopic.flat().map(({ topic, name, ours, theirs, agrees }) => ({
        query: `${topic}: ${name}`,
        "Bracket, ms": Math.round(ours),
        [`${peer}, ms`]: Math.round(theirs),
        ratio: rounded(ours / theirs),
        agrees,
      })),
    );
    const means = byTopic.map(
      (queries, i) => `${TOPICS[i]} ${rounded(geometricMean(queries.map(({ ours, theirs }) => ours / theirs)))}`,
    );
    console.log(`Time over ${peer}'s, geometric means: ${means.join(", ")}\n`);
  }
}
