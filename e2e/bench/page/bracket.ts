import type { Calls, Method, Reply } from "../../../engine/workspace/protocol.ts";
import { ANSWER, type Contender } from "./contender.ts";

const FINGERPRINT = `
fingerprint <- function(table, sorted) {
  number <- function(column) fcoalesce(as.numeric(if (is.character(column)) substring(column, 3) else column), 0)
  total <- function(columns, start) Reduce(function(sum, name) sum + number(table[[name]]), columns, start)
  cat(sprintf("%.17g", c(nrow(table), sum(sin(total(names(table), 0))), sum(sin(total(sorted, seq_len(nrow(table)) - 1))))))
}`;

/** The built site's own worker, asked as the page asks it. So each query is a cell, with its journal for Undo. */
export async function start(): Promise<Contender> {
  const worker = new Worker(await (await fetch("engine-worker")).text(), { type: "module" });
  let lastId = 0;
  let printed = "";

  function call<M extends Method>(method: M, ...args: Parameters<Calls[M]>): Promise<ReturnType<Calls[M]>> {
    printed = "";
    worker.postMessage({ id: ++lastId, method, args, interruptUpTo: null });
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.kind === "answer") resolve(data.value as ReturnType<Calls[M]>);
        if (data.kind === "fault") reject(new Error(data.message));
        if (data.kind === "notice" && data.notice.kind === "outputs")
          printed += data.notice.outputs.map((output) => (output.kind === "printed" ? output.text : "")).join("");
      };
    });
  }

  async function run(code: string): Promise<void> {
    const { error } = await call("run", code, "anywhere");
    if (error) throw new Error(error.message);
  }

  await run(FINGERPRINT);
  return {
    async load(table, file) {
      await call("putFile", { path: file.name, content: file, isWritten: false });
      await run(`${table} <- fread("${file.name}")`);
    },
    run: ({ r }) => run(`${ANSWER} <- ${r}`).then(() => true),
    async fingerprint(table, sortedBy) {
      await run(`fingerprint(${table}, c(${sortedBy.map((name) => `"${name}"`).join(", ")}))`);
      const [rows, values, order] = printed.split(" ").map(Number);
      return { rows, values, order };
    },
    drop: (table) => run(`${table} <- NULL`),
  };
}
