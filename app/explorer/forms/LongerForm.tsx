import { type ReactNode, useState } from "react";
import { useGradually } from "../../ui/use-gradually.ts";
import { freeName, isNumber, isText } from "../query/columns.ts";
import type { Longer } from "../query/steps.ts";
import { checkNewName, type Draft, type FormProps, Unfinished } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { Check, Figures, TextField } from "./fields.tsx";

export function LongerForm({ input, initial }: FormProps<Longer>): ReactNode {
  const names = input.columns.map(({ name }) => name);
  const listed = useGradually(names);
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
          {listed.map((name) => (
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
