import type { ByteSource } from "../files.ts";
import { pathsToRecords } from "../json/read-table.ts";
import type { DropPlan } from "./plan.ts";
import { stringCode, vectorCode } from "./r-code.ts";

const MAX_OFFERS = 8;

/** An answer from a web service often wraps its records, as in `{"count": 2, "results": [...]}`. */
export function planJsonDrop(path: string, source: ByteSource, variable: string): DropPlan {
  const load = (keys?: readonly string[]): string =>
    `${variable} <- read_json_table(${stringCode(path)}${keys ? `, records = ${vectorCode(keys.map(stringCode))}` : ""})`;
  const [longest, ...others] = pathsToRecords(source, path);
  if (!longest) return { variable, code: load(), notes: [] };
  const choices = others.slice(0, MAX_OFFERS).map((keys) => ({ label: `Read ${keys.join(".")}`, code: load(keys) }));
  const text = `The rows are the records under ${stringCode(longest.join("."))}. The rest of the file was left out.`;
  return {
    variable,
    code: load(longest),
    notes: [{ text, choices: [...choices, { label: "Read it all as one row", code: load() }] }],
  };
}
