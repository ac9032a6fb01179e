import { type ReactNode, useState } from "react";
import { isAtomic } from "../query/columns.ts";
import type { Sort } from "../query/steps.ts";
import { checkDistinct, columnNamed, type Draft, type FormProps } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { ColumnSelect, optionsOf, Rows, Select } from "./fields.tsx";

const BLANK = { column: "", isDescending: false };
const DIRECTIONS = optionsOf({ ascending: "ascending", descending: "descending" });

export function SortForm({ input, initial }: FormProps<Sort>): ReactNode {
  const [keys, setKeys] = useState<Sort["keys"]>(initial?.keys.length ? initial.keys : [BLANK]);
  const draft = (): Draft => {
    checkDistinct(keys.map(({ column }) => columnNamed(input, column).name));
    return { step: { kind: "sort", keys } };
  };
  return (
    <FormFrame draft={draft}>
      <Rows legend="Sort by" noun="column" rows={keys} blank={BLANK} least={1} onChange={setKeys}>
        {(key, change, number) => (
          <>
            <ColumnSelect
              label={`Sort by ${number}`}
              isBare
              columns={input.columns.filter(isAtomic)}
              value={key.column}
              onChange={(column) => change({ ...key, column })}
            />
            <Select
              label={`Direction ${number}`}
              isBare
              options={DIRECTIONS}
              value={key.isDescending ? "descending" : "ascending"}
              onChange={(direction) => change({ ...key, isDescending: direction === "descending" })}
            />
          </>
        )}
      </Rows>
    </FormFrame>
  );
}
