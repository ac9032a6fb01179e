import { type ReactNode, useState } from "react";
import { asColumn, freeName, isAtomic, isNumber, isText } from "../query/columns.ts";
import type { Longer, Unnest, Wider } from "../query/steps.ts";
import { checkDistinct, checkNewName, columnNamed, type Draft, type FormProps, listCode, Unfinished } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { Check, ColumnRows, ColumnSelect, Figures, TextField } from "./fields.tsx";
import { choiceOf, type MeasureChoice, MeasureFields, measureOf, STATISTICS } from "./MeasureFields.tsx";

const MAX_NEW_COLUMNS = 5000;
const MAX_NEW_CELLS = 100_000_000;
/** With more columns than this, `by` no longer reads well. */
const MAX_UNNEST_KEYS = 6;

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

export function LongerForm({ input, initial }: FormProps<Longer>): ReactNode {
  const names = input.columns.map(({ name }) => name);
  const [chosen, setChosen] = useState(initial?.columns ?? []);
  const [namesTo, setNamesTo] = useState(initial?.namesTo ?? freeName("variable", new Set(names)));
  const [valuesTo, setValuesTo] = useState(initial?.valuesTo ?? freeName("value", new Set(names)));

  const draft = (): Draft => {
    const stacked = input.columns.filter(({ name }) => chosen.includes(name));
    if (stacked.length === 0) throw new Unfinished("Choose the columns to stack.");
    const kept = names.filter((name) => !chosen.includes(name));
    checkNewName(namesTo, kept);
    checkNewName(valuesTo, [...kept, namesTo]);
    const areAlike =
      stacked.every(isNumber) || stacked.every(isText) || stacked.every(({ kind }) => kind === stacked[0].kind);
    return {
      step: { kind: "longer", columns: stacked.map(({ name }) => name), namesTo, valuesTo },
      outlook: (
        <>
          {!areAlike && <p className="caution">These columns differ in type, and will all get the most general one.</p>}
          <Figures label="Outcome" figures={[["Rows", input.rowCount * stacked.length]]} />
        </>
      ),
    };
  };

  return (
    <FormFrame draft={draft}>
      <fieldset className="field-rows">
        <legend>Columns to stack</legend>
        <div className="check-list">
          {names.map((name) => (
            <Check
              key={name}
              label={name}
              isChecked={chosen.includes(name)}
              onChange={(isChecked) =>
                setChosen(isChecked ? [...chosen, name] : chosen.filter((each) => each !== name))
              }
            />
          ))}
        </div>
      </fieldset>
      <TextField label="Their names go to" value={namesTo} onChange={setNamesTo} />
      <TextField label="Their values go to" value={valuesTo} onChange={setValuesTo} />
    </FormFrame>
  );
}

export function UnnestForm({ input, initial, column: opened }: FormProps<Unnest>): ReactNode {
  const lists = input.columns.filter((column) => !isAtomic(column));
  const [name, setName] = useState(initial?.column ?? opened?.name ?? lists[0]?.name ?? "");

  const draft = async (): Promise<Draft> => {
    const column = columnNamed(input, name);
    const { items, areAlike, emptyCount, rowCount } = await input.ask("surveyItems", [input.handle, column.position]);
    if (rowCount === 0) throw new Error("All of its items are empty.");
    const others = input.columns.filter((each) => each !== column);
    const canGroup = areAlike && others.length <= MAX_UNNEST_KEYS && others.every(isAtomic);
    return {
      step: {
        kind: "unnest",
        column: name,
        items,
        by: canGroup || others.length === 0 ? others.map((each) => each.name) : null,
      },
      outlook: (
        <Figures
          label="Outcome"
          figures={[
            ["Rows", rowCount],
            ["Empty items, whose rows are left out", emptyCount],
          ]}
        />
      ),
    };
  };

  return (
    <FormFrame draft={draft}>
      <ColumnSelect label="List column" columns={lists} value={name} onChange={setName} />
    </FormFrame>
  );
}
