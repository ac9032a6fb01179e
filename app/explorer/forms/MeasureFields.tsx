import type { ReactNode } from "react";
import { asColumn, isAtomic, isMoment, isNumber, type TableColumn } from "../query/columns.ts";
import { STATISTIC_WORDS } from "../query/describe.ts";
import type { Measure, Statistic } from "../query/steps.ts";
import { columnNamed, type Input, Unfinished } from "./draft.ts";
import { ColumnSelect, type Options, optionsOf, Select } from "./fields.tsx";

/** "as is" takes a column's values without summing them up. */
export interface MeasureChoice {
  readonly statistic: Statistic | "as is";
  readonly column: string;
}

export const STATISTICS = optionsOf<MeasureChoice["statistic"]>({ ...STATISTIC_WORDS, count: "count of rows" });

export function choiceOf(measure: { statistic: Statistic | null; column?: { name: string } }): MeasureChoice {
  return { statistic: measure.statistic ?? "as is", column: measure.column?.name ?? "" };
}

export async function measureOf(input: Input, statistic: Statistic, name: string): Promise<Measure> {
  if (statistic === "count") return { statistic };
  const column = columnNamed(input, name);
  if (!suits(statistic, column)) throw new Unfinished("Choose a column.");
  return { statistic, column: asColumn(column), skipsMissing: await input.hasMissing(column) };
}

function suits(statistic: MeasureChoice["statistic"], column: TableColumn): boolean {
  if (statistic === "distinct" || statistic === "as is") return isAtomic(column);
  const isSummed = isNumber(column) || column.kind === "logical" || column.kind === "other";
  return isSummed || (isMoment(column) && statistic !== "sum" && statistic !== "sd");
}

interface Props {
  readonly columns: readonly TableColumn[];
  readonly statistics: Options<MeasureChoice["statistic"]>;
  /** Follows the labels. */
  readonly suffix: string;
  readonly choice: MeasureChoice;
  onChange(choice: MeasureChoice): void;
}

export function MeasureFields({ columns, statistics, suffix, choice, onChange }: Props): ReactNode {
  return (
    <>
      <Select
        label={`Statistic${suffix}`}
        isBare
        options={statistics}
        value={choice.statistic}
        onChange={(statistic) => onChange({ ...choice, statistic })}
      />
      {choice.statistic !== "count" && (
        <ColumnSelect
          label={`Of column${suffix}`}
          isBare
          columns={columns.filter((column) => suits(choice.statistic, column))}
          value={choice.column}
          onChange={(column) => onChange({ ...choice, column })}
        />
      )}
    </>
  );
}
