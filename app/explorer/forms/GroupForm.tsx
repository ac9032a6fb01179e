import { type ReactNode, useState } from "react";
import { asColumn, isAtomic, isMoment, type TableColumn } from "../query/columns.ts";
import { PART_NAMES } from "../query/describe.ts";
import type { DatePart, Group, GroupKey, Statistic } from "../query/steps.ts";
import { checkDistinct, columnNamed, type Draft, type FormProps } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { ColumnSelect, type Options, Rows, Select } from "./fields.tsx";
import { choiceOf, type MeasureChoice, MeasureFields, measureOf, STATISTICS } from "./MeasureFields.tsx";

interface KeyChoice {
  readonly column: string;
  readonly part: DatePart | "whole";
}

const MEAN: MeasureChoice = { statistic: "mean", column: "" };

export function GroupForm({ input, initial, column: opened }: FormProps<Group>): ReactNode {
  const columnOf = (name: string): TableColumn | undefined => input.columns.find((each) => each.name === name);
  const keyOn = (column: string): KeyChoice => ({ column, part: columnOf(column)?.kind === "time" ? "day" : "whole" });
  const [keys, setKeys] = useState<readonly KeyChoice[]>(
    initial?.keys.map(({ column, part }) => ({ column: column.name, part: part ?? "whole" })) ?? [
      keyOn(opened?.name ?? ""),
    ],
  );
  const [choices, setChoices] = useState<readonly MeasureChoice[]>(
    initial?.measures.map(choiceOf) ?? [{ statistic: "count", column: "" }],
  );

  const draft = async (): Promise<Draft> => {
    const chosen = keys.filter(({ column }) => column !== "");
    const groupKeys = chosen.map(
      ({ column, part }): GroupKey => ({
        column: asColumn(columnNamed(input, column)),
        part: part === "whole" ? null : part,
      }),
    );
    const wholeKeys = chosen.flatMap(({ column, part }) => (part === "whole" ? column : []));
    checkDistinct(wholeKeys);
    // Within a group, a key is a single value, so its sum would be that value.
    const both = choices.find(({ statistic, column }) => statistic !== "count" && wholeKeys.includes(column));
    if (both) throw new Error(`“${both.column}” forms the groups, so it cannot be summed up too.`);
    const measures = await Promise.all(
      choices.map(({ statistic, column }) => measureOf(input, statistic as Statistic, column)),
    );
    const skips = measures.some((measure) => measure.statistic !== "count" && measure.skipsMissing);
    return {
      step: { kind: "group", keys: groupKeys, measures },
      outlook: skips && (
        <p>
          Missing values are left out, by <code>na.rm = TRUE</code>.
        </p>
      ),
    };
  };

  return (
    <FormFrame draft={draft}>
      <Rows legend="Group by" noun="column" rows={keys} blank={keyOn("")} onChange={setKeys}>
        {(key, change, number) => {
          const column = columnOf(key.column);
          return (
            <>
              <ColumnSelect
                label={`Group by ${number}`}
                isBare
                columns={input.columns.filter(isAtomic)}
                value={key.column}
                onChange={(name) => change(keyOn(name))}
              />
              {column && isMoment(column) && (
                <Select
                  label={`Period ${number}`}
                  isBare
                  options={partsOf(column)}
                  value={key.part}
                  onChange={(part) => change({ ...key, part })}
                />
              )}
            </>
          );
        }}
      </Rows>
      <Rows legend="Compute" noun="statistic" rows={choices} blank={MEAN} least={1} onChange={setChoices}>
        {(choice, change, number) => (
          <MeasureFields
            columns={input.columns}
            statistics={STATISTICS}
            suffix={` ${number}`}
            choice={choice}
            onChange={change}
          />
        )}
      </Rows>
    </FormFrame>
  );
}

function partsOf({ kind }: TableColumn): Options<KeyChoice["part"]> {
  const named = (...parts: DatePart[]) => parts.map((part) => [part, PART_NAMES[part]] as const);
  const cycles = named("quarter", "month", "weekday");
  return kind === "time"
    ? [...named("year", "calendarMonth", "day"), ["whole", "exact time"], ...cycles, ...named("hour")]
    : [...named("year", "calendarMonth"), ["whole", PART_NAMES.day], ...cycles];
}
