import type { Chart } from "./charts.ts";
import type { TableView } from "./tables.ts";

export type Output =
  | TextOutput
  | HelpOutput
  | { readonly kind: "table"; readonly table: TableView }
  | { readonly kind: "chart"; readonly chart: Chart };

/** "printed" and "message" are streams, with their own line ends. A "note" is Bracket's own remark. */
interface TextOutput {
  readonly kind: "printed" | "message" | "warning" | "note";
  readonly text: string;
}

/** What `?name` has found. The page has the rest of the help, unless it is a function of the user's. */
export interface HelpOutput {
  readonly kind: "help";
  readonly name: string;
  readonly package: string | null;
  /** How it is called. */
  readonly text: string;
}

/** Adds an output to a list, as part of the last one if both belong to one stream. A chart replaces its draft. */
export function appendOutput(outputs: Output[], output: Output): void {
  const last = outputs.at(-1);
  const draft =
    output.kind === "chart"
      ? outputs.findLastIndex((each) => each.kind === "chart" && each.chart.id === output.chart.id)
      : -1;
  if (draft >= 0) {
    outputs[draft] = output;
  } else if ((output.kind === "printed" || output.kind === "message") && last?.kind === output.kind) {
    outputs[outputs.length - 1] = { kind: output.kind, text: last.text + output.text };
  } else {
    outputs.push(output);
  }
}

export type Notice =
  | { readonly kind: "outputs"; readonly outputs: readonly Output[] }
  | { readonly kind: "progress"; readonly progress: Progress }
  /** The cell was rolled back and runs again, so its outputs so far are void. */
  | { readonly kind: "restart" };

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly fraction: number;
}
