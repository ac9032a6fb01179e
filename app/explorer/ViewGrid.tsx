import type { ReactNode } from "react";
import type { ColumnLayout } from "../grid/layout.ts";
import { TableOutput } from "../grid/TableOutput.tsx";
import type { OpenForm } from "./forms/forms.ts";
import type { Gestures } from "./gestures.ts";
import { gridHooks } from "./grid-hooks.ts";
import { queryCode } from "./query/query-code.ts";
import { nameCode } from "./query/quoting.ts";
import { filterOn, tailStart } from "./query/revise.ts";
import { usePeeks } from "./use-peek.ts";

interface Props {
  readonly gestures: Gestures;
  readonly epoch: number;
  readonly layout: ColumnLayout;
  readonly onLayout: (layout: ColumnLayout) => void;
  readonly openForm: OpenForm;
}

export function ViewGrid({ gestures, epoch, layout, onLayout, openForm }: Props): ReactNode {
  const { view } = gestures;
  const unfiltered = unfilteredCodes(gestures);
  const tables = usePeeks([...unfiltered.values()], epoch);
  return (
    <TableOutput
      {...gridHooks(gestures, openForm)}
      table={view.table}
      isDetached={view.isLost()}
      layout={layout}
      onLayout={onLayout}
      summarySource={(column) => {
        const table = tables.get(unfiltered.get(column) ?? "");
        return table && { table, column: 0 };
      }}
    />
  );
}

/** For each filtered column, its values under all the other filters, so that its summary still shows what else to pick. */
function unfilteredCodes({ source, view: { steps, columns } }: Gestures): Map<number, string> {
  const start = tailStart(steps);
  const codes = new Map<number, string>();
  for (const step of steps.slice(start)) {
    if (step.kind !== "filter" || step !== filterOn(steps, step.column.name)) continue;
    if (step.test.kind !== "range" && (step.test.kind === "contains" || step.test.excludes)) continue;
    const others = steps.filter((other, at) => at < start || (other !== step && other.kind === "filter"));
    const position = columns.findIndex(({ name }) => name === step.column.name);
    codes.set(position, queryCode(source, others, `.(${nameCode(step.column.name)})`));
  }
  return codes;
}
