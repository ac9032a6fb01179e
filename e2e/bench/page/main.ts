import { ANSWER, type Contender, type Fingerprint } from "./contender.ts";
import type { Topic } from "./workload.ts";

const CONTENDERS = {
  Bracket: () => import("./bracket.ts"),
  "DuckDB-WASM": () => import("./duckdb.ts"),
  Arquero: () => import("./arquero.ts"),
};

export type ContenderName = keyof typeof CONTENDERS;

export interface Measurement {
  readonly topic: Topic;
  readonly name: string;
  readonly milliseconds: number;
  readonly fingerprint: Fingerprint;
}

declare global {
  interface Window {
    startContender(name: ContenderName): Promise<Contender>;
    /** Its tables are the files that the page's input holds. */
    playRound(name: ContenderName, round: number, attempts: number): Promise<Measurement[]>;
  }
}

window.startContender = async (name) => (await CONTENDERS[name]()).start();

window.playRound = async (name, round, attempts) => {
  const { tables, queries } = (await import("./workload.ts")).ROUNDS[round];
  const files = [...(document.querySelector("input")?.files ?? [])];
  const contender = await window.startContender(name);
  const measurements: Measurement[] = [];

  async function measure(
    topic: Topic,
    name: string,
    table: string,
    make: () => Promise<unknown>,
    sortedBy: readonly string[] = [],
  ): Promise<void> {
    let milliseconds = Infinity;
    for (let attempt = 0; attempt < attempts; attempt++) {
      await contender.drop(table);
      const start = performance.now();
      if ((await make()) === false) return;
      milliseconds = Math.min(milliseconds, performance.now() - start);
    }
    measurements.push({ topic, name, milliseconds, fingerprint: await contender.fingerprint(table, sortedBy) });
  }

  await measure("loading", files[0].name, tables[0], () => contender.load(tables[0], files[0]));
  for (let i = 1; i < tables.length; i++) await contender.load(tables[i], files[i]);
  for (const query of queries)
    await measure(query.topic, query.name, ANSWER, () => contender.run(query), query.sortedBy);
  return measurements;
};
