import { expect, test } from "@playwright/test";
import { agree } from "./page/contender.ts";
import { ROUNDS } from "./page/workload.ts";
import { PEERS, race } from "./race.ts";
import { benchServer } from "./server.ts";

test("Bracket, DuckDB-WASM and Arquero agree on the benchmark's queries", async ({ browser }) => {
  const folder = test.info().outputPath();

  const server = await benchServer(folder);
  const comparisons = await race({ browser, origin: await server.start(), folder, rows: 2e5, attempts: 1 }, PEERS);
  server.stop();

  const queries = ROUNDS.flatMap((round) => round.queries);
  expect(comparisons).toHaveLength(
    2 * ROUNDS.length + queries.length + queries.filter(({ arquero }) => arquero).length,
  );
  expect(comparisons.filter(({ agrees }) => !agrees)).toEqual([]);
  expect(agree({ rows: 5, values: 1, order: 1 }, { rows: 5, values: 1.01, order: 1 })).toBe(false);
});
