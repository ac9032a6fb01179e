import { type ReactNode, useState } from "react";
import { isAtomic } from "../query/columns.ts";
import type { Unnest } from "../query/steps.ts";
import { columnNamed, type Draft, type FormProps } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { ColumnSelect, Figures } from "./fields.tsx";

/** With more columns than this, `by` no longer reads well. */
const MAX_UNNEST_KEYS = 6;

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
