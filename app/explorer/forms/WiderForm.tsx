import { type ReactNode, useState } from "react";
import { asColumn, isAtomic } from "../query/columns.ts";
import type { Wider } from "../query/steps.ts";
import { checkDistinct, columnNamed, type Draft, type FormProps, listCode } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { ColumnRows, ColumnSelect, Figures } from "./fields.tsx";
import { choiceOf, type MeasureChoice, MeasureFields, measureOf, STATISTICS } from "./MeasureFields.tsx";

const MAX_NEW_COLUMNS = 5000;
const MAX_NEW_CELLS = 100_000_000;

export function WiderForm({ input, initial }: FormProps<Wider>): ReactNode {
  const [rows, setRows] = useState(initial?.rows ?? [""]);
  const [across, setAcross] = useState(initial?.across ?? "");
  const [choice, setChoice] = useState<MeasureChoice>(
    initial ? choiceOf(initial.cells) : { statistic: "count", column: "" },
  );
  const columns = input.columns.filter(isAtomic);

  const draft = async (): Promise<Draft> => {
    const { statistic, column } = choice;
    checkDistinct(
      [...rows, across, ...(statistic === "count" ? [] : [column])].map((name) => columnNamed(input, name).name),
    );
    const counts = [rows, [across], [...rows, across]].map((names) => `uniqueN(.view[, ${listCode(names)}])`);
    const [rowCount, columnCount, cellCount] = (await input.compute(`c(${counts.join(", ")})`)).map(Number);
    if (columnCount > MAX_NEW_COLUMNS || rowCount * columnCount > MAX_NEW_CELLS) {
      throw new Error(
        `This would make ${columnCount.toLocaleString("en")} columns of ${rowCount.toLocaleString("en")} rows. Choose a column with fewer values, or filter first.`,
      );
    }
    if (statistic === "as is" && cellCount < input.rowCount)
      throw new Error("Some cells would get several values. Choose a statistic for them.");
    const cells =
      statistic === "as is"
        ? { statistic: null, column: asColumn(columnNamed(input, column)) }
        : await measureOf(input, statistic, column);
    return {
      step: { kind: "wider", rows, across, cells },
      outlook: (
        <Figures
          label="Outcome"
          figures={[
            ["Rows", rowCount],
            ["New columns", columnCount],
          ]}
        />
      ),
    };
  };

  return (
    <FormFrame draft={draft}>
      <ColumnRows legend="A row for each" columns={columns} rows={rows} least={1} onChange={setRows} />
      <ColumnSelect label="A column for each" columns={columns} value={across} onChange={setAcross} />
      <fieldset className="field-rows">
        <legend>In the cells</legend>
        <div className="field-row">
          <MeasureFields
            columns={columns}
            statistics={[["as is", "the value"], ...STATISTICS]}
            suffix=""
            choice={choice}
            onChange={setChoice}
          />
        </div>
      </fieldset>
    </FormFrame>
  );
}
