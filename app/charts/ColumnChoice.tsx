import type { ReactNode } from "react";
import { OptionList } from "../ui/OptionList.tsx";
import type { Field } from "./suggest.ts";
import "../ui/forms.css";
import "./picker.css";

/** The names of the column to show and of the one to show it by. An empty one leaves the choice open. */
export type ChosenNames = readonly string[];

export const NONE_CHOSEN: ChosenNames = ["", ""];

export function chosenFields(fields: readonly Field[], names: ChosenNames): Field[] {
  return names.flatMap((name) => fields.find((field) => field.name === name) ?? []);
}

interface Props {
  readonly fields: readonly Field[];
  readonly names: ChosenNames;
  readonly onChange: (names: ChosenNames) => void;
}

export function ColumnChoice({ fields, names, onChange }: Props): ReactNode {
  return (
    <div className="chart-columns">
      {["Show", "By"].map((label, slot) => (
        <label key={label} className="field">
          {label}
          <select
            className="input"
            value={names[slot]}
            onChange={({ target }) => onChange(names.with(slot, target.value))}
          >
            <option value="">Any column</option>
            <OptionList options={fields.map(({ name }) => [name, name])} chosen={names[slot]} />
          </select>
        </label>
      ))}
    </div>
  );
}
