import type { TableView } from "../../../engine/workspace/protocol.ts";
import { ask } from "../ask.ts";
import { columnsOf } from "../query/columns.ts";
import { callCode, textCode, textsCode, vectorCode } from "../query/quoting.ts";
import type { Start } from "../source.ts";
import { type Input, valuesCode } from "./draft.ts";

export function inputOf(table: TableView, { source, variable }: Start): Input {
  const { handle, rowCount } = table;
  const columns = columnsOf(table.columns);
  const answers = new Map<string, Promise<unknown>>();
  const remembering = ((method, args) => {
    const key = JSON.stringify([method, args]);
    if (!answers.has(key)) answers.set(key, ask(method, args));
    return answers.get(key);
  }) as typeof ask;

  const unnamed = columns.filter(({ name, title }) => name !== title);
  const positions = vectorCode(unnamed.map(({ position }) => `${position + 1}`));
  const renamed = callCode("setnames", "copy(.view)", positions, textsCode(unnamed.map(({ name }) => name)));
  const compute: Input["compute"] = (code) =>
    remembering("askAbout", [handle, unnamed.length > 0 ? `{ .view <- ${renamed}; ${code} }` : code]);

  const hasMissing: Input["hasMissing"] = async (column) => {
    const atSource = source.isVariable ? ` || anyNA(${source.code}[[${textCode(column.title)}]])` : "";
    const [answer] = await compute(`anyNA(${valuesCode(column)})${atSource}`);
    return answer === 1;
  };
  return { handle, columns, rowCount, variable, ask: remembering, compute, hasMissing };
}
