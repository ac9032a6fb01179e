import { type ReactNode, useRef, useState } from "react";
import { ExpressionEditor } from "../../editor/ExpressionEditor.tsx";
import { isAtomic } from "../query/columns.ts";
import { nameCode } from "../query/quoting.ts";
import type { Compute } from "../query/steps.ts";
import { checkDistinct, checkNewName, columnNamed, type Draft, type FormProps, Unfinished } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { ColumnRows, TextField } from "./fields.tsx";

const MAX_COLUMN_BUTTONS = 24;
const OPERATORS = new Map(
  Object.entries({
    plus: "+",
    minus: "-",
    times: "*",
    "divided by": "/",
    "greater than": ">",
    "less than": "<",
    equals: "==",
  }),
);

export function ComputeForm({ input, initial }: FormProps<Compute>): ReactNode {
  const [name, setName] = useState(initial?.name ?? "");
  const [formula, setFormula] = useState(initial?.expression ?? "");
  const [groups, setGroups] = useState(initial?.groups ?? []);
  const names = input.columns.map((column) => column.name);
  const field = useRef<HTMLDivElement>(null);
  const append = (code: string): void => {
    setFormula(`${formula.trimEnd()} ${code} `.trimStart());
    field.current?.querySelector<HTMLElement>("[role=textbox]")?.focus();
  };

  const draft = async (): Promise<Draft> => {
    checkNewName(name, []);
    checkDistinct(groups.map((group) => columnNamed(input, group).name));
    if (formula.trim() === "") throw new Unfinished("Write a formula, or build one with the buttons.");
    const { code, names: used } = await input.ask("parseExpression", [formula]);
    return {
      step: { kind: "compute", name, expression: code, uses: used.filter((each) => names.includes(each)), groups },
      outlook: names.includes(name) && <p className="caution">This replaces the column “{name}”.</p>,
    };
  };

  return (
    <FormFrame draft={draft}>
      <TextField label="Name" value={name} onChange={setName} />
      <div ref={field} className="field">
        <span aria-hidden>Formula</span>
        <ExpressionEditor
          label="Formula"
          value={formula}
          columns={input.columns.map((column) => ({ name: column.name, type: column.kind }))}
          onChange={setFormula}
        />
      </div>
      <fieldset className="formula-parts" aria-label="Columns to insert">
        {names.slice(0, MAX_COLUMN_BUTTONS).map((each) => (
          <button key={each} type="button" onClick={() => append(nameCode(each))}>
            {each}
          </button>
        ))}
      </fieldset>
      <fieldset className="formula-parts" aria-label="Operators to insert">
        {[...OPERATORS].map(([words, operator]) => (
          <button key={operator} type="button" aria-label={words} title={words} onClick={() => append(operator)}>
            {operator}
          </button>
        ))}
      </fieldset>
      <ColumnRows
        legend="Within groups of"
        columns={input.columns.filter(isAtomic)}
        rows={groups}
        onChange={setGroups}
      />
    </FormFrame>
  );
}
