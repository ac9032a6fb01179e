import { AsyncDuckDB, type AsyncDuckDBConnection, VoidLogger } from "@duckdb/duckdb-wasm";
import threadUrl from "@duckdb/duckdb-wasm/dist/duckdb-browser-coi.pthread.worker.js?url";
import workerUrl from "@duckdb/duckdb-wasm/dist/duckdb-browser-coi.worker.js?url";
import wasmUrl from "@duckdb/duckdb-wasm/dist/duckdb-coi.wasm?url";
import { ANSWER, type Contender, type Fingerprint } from "./contender.ts";

/** The build with threads, one for each core. Answers stay inside it, as Bracket's do. */
export async function start(): Promise<Contender> {
  const database = new AsyncDuckDB(new VoidLogger(), new Worker(workerUrl));
  await database.instantiate(wasmUrl, threadUrl);
  await database.open({ maximumThreads: navigator.hardwareConcurrency });
  const connection = await database.connect();
  const [{ threads }] = (await connection.query("SELECT current_setting('threads')::INT threads")).toArray();
  if (threads !== navigator.hardwareConcurrency) throw new Error(`DuckDB has ${threads} threads`);
  return {
    async load(table, file) {
      // Its threads cannot read a file by its handle.
      await database.registerFileBuffer(file.name, new Uint8Array(await file.arrayBuffer()));
      await connection.query(`CREATE TABLE ${table} AS FROM read_csv('${file.name}')`);
      await database.dropFile(file.name);
    },
    run: ({ sql }) => connection.query(`CREATE TABLE ${ANSWER} AS ${sql}`).then(() => true),
    fingerprint: (table, sortedBy) => fingerprint(connection, table, sortedBy),
    drop: async (table) => void (await connection.query(`DROP TABLE IF EXISTS ${table}`)),
  };
}

async function fingerprint(
  connection: AsyncDuckDBConnection,
  table: string,
  sortedBy: readonly string[],
): Promise<Fingerprint> {
  const numbers = new Map<string, string>();
  for (const { column_name: name, column_type: type } of await connection.query(`DESCRIBE ${table}`)) {
    const number = type === "VARCHAR" ? `substr(${name}, 3)::DOUBLE` : `nullif(${name}::DOUBLE, 'NaN')`;
    numbers.set(name, `coalesce(${number}, 0)`);
  }
  const all = [...numbers.values()].join(" + ");
  const sorted = ["rowid", ...sortedBy.map((name) => numbers.get(name))].join(" + ");
  const sums = await connection.query(`SELECT count(*)::DOUBLE, fsum(sin(${all})), fsum(sin(${sorted})) FROM ${table}`);
  const [rows, values, order] = sums.toArray()[0].toArray();
  return { rows, values, order };
}
