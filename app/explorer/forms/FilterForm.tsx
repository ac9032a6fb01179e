import { type ReactNode, useEffect, useState } from "react";
import type { Literal } from "../../../engine/workspace/protocol.ts";
import { isAtomic, isMoment, isText, type TableColumn } from "../query/columns.ts";
import { conditionCode } from "../query/filter-code.ts";
import { filterOf, valueTest } from "../query/revise.ts";
import type { End, Filter, Test } from "../query/steps.ts";
import { columnNamed, type Draft, type FormProps, type Input, Unfinished, valuesCode } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { Check, ColumnSelect, Figures, type Options, optionsOf, Rows, Select, TextField } from "./fields.tsx";

const MAX_SUGGESTIONS = 300;

type Condition = "is" | "isNot" | ">" | ">=" | "<" | "<=" | "between" | "contains" | "lacks" | "missing" | "present";

interface Fields {
  readonly condition: Condition;
  readonly texts: readonly string[];
  readonly hasMissing: boolean;
  readonly includesUpper: boolean;
}

const BLANK: Fields = { condition: "is", texts: [""], hasMissing: false, includesUpper: true };

export function FilterForm({ input, initial, column: opened }: FormProps<Filter>): ReactNode {
  const [name, setName] = useState(initial?.column.name ?? opened?.name ?? "");
  const [fields, setFields] = useState(initial ? fieldsOf(initial.test) : BLANK);
  const column = input.columns.find((each) => each.name === name);
  const conditions = conditionsFor(column);
  const condition = conditions.some(([each]) => each === fields.condition) ? fields.condition : "is";
  const suggestions = useSuggestions(input, column);
  const change = (changed: Partial<Fields>): void => setFields({ ...fields, ...changed });

  const draft = async (): Promise<Draft> => {
    const chosen = columnNamed(input, name);
    // A label may be shortened or rounded, so one that is left as it was keeps its exact value.
    const known = initial?.column.name === name ? literalsOf(initial.test) : [];
    const read = async (text = ""): Promise<Literal> => {
      const kept = known.find(({ label }) => label === text);
      if (!kept && text === "") throw new Unfinished("Type a value.");
      const value = kept ?? (await input.ask("parseValue", [input.handle, chosen.position, text, false]));
      if (!value || value.code === "NaN") throw new Error("To find NA or NaN, choose “is missing”.");
      return value;
    };
    const step = filterOf(chosen, await testOf({ ...fields, condition }, read));
    const [count] = await input.compute(`.view[${conditionCode([step])}, .N]`);
    const figures = [["Rows kept", Number(count)] as const, ["Rows left out", input.rowCount - Number(count)] as const];
    return { step, outlook: <Figures label="Outcome" figures={figures} /> };
  };

  const textField = (label: string, at: number, isBare = false): ReactNode => (
    <TextField
      label={label}
      isBare={isBare}
      isFirst={at === 0 && name !== ""}
      value={fields.texts[at] ?? ""}
      placeholder={column?.kind === "date" ? "2024-01-31" : column?.kind === "time" ? "2024-01-31 14:30" : undefined}
      suggestions={suggestions}
      onChange={(text) => change({ texts: Object.assign([...fields.texts], { [at]: text }) })}
    />
  );
  return (
    <FormFrame draft={draft}>
      <ColumnSelect label="Column" columns={input.columns.filter(isAtomic)} value={name} onChange={setName} />
      <Select
        label="Condition"
        options={conditions}
        value={condition}
        onChange={(chosen) => change({ condition: chosen })}
      />
      {(condition === "is" || condition === "isNot") && (
        <>
          <Rows
            legend="Any of"
            noun="value"
            rows={fields.texts}
            blank=""
            least={1}
            onChange={(texts) => change({ texts })}
          >
            {(_text, _change, number) => textField(number === 1 ? "Value" : `Value ${number}`, number - 1, true)}
          </Rows>
          <Check label="Or missing" isChecked={fields.hasMissing} onChange={(hasMissing) => change({ hasMissing })} />
        </>
      )}
      {condition === "between" && (
        <>
          {textField("From", 0)}
          {textField("To", 1)}
          <Check
            label="Include the upper end"
            isChecked={fields.includesUpper}
            onChange={(includesUpper) => change({ includesUpper })}
          />
        </>
      )}
      {[">", ">=", "<", "<=", "contains", "lacks"].includes(condition) && textField("Value", 0)}
    </FormFrame>
  );
}

function conditionsFor(column: TableColumn | undefined): Options<Condition> {
  const ordered =
    column && isMoment(column)
      ? { ">": "is after", ">=": "is on or after", "<": "is before", "<=": "is on or before" }
      : { ">": "is greater than", ">=": "is at least", "<": "is less than", "<=": "is at most" };
  const own =
    column && isText(column)
      ? { contains: "contains", lacks: "does not contain" }
      : { ...ordered, between: "is between" };
  return optionsOf<Condition>({
    is: "is",
    isNot: "is not",
    ...(column?.kind === "logical" ? {} : own),
    missing: "is missing",
    present: "is not missing",
  });
}

async function testOf(fields: Fields, read: (text?: string) => Promise<Literal>): Promise<Test> {
  const { condition, texts, hasMissing, includesUpper } = fields;
  const end = async (at: number, isIncluded: boolean): Promise<End> => ({ value: await read(texts[at]), isIncluded });
  switch (condition) {
    case "is":
    case "isNot":
      return {
        kind: "values",
        values: await Promise.all(texts.map((text) => read(text))),
        hasMissing,
        excludes: condition === "isNot",
      };
    case "missing":
    case "present":
      return valueTest(null, condition === "present");
    case "contains":
    case "lacks":
      if (texts[0] === "") throw new Unfinished("Type the text to look for. Capitals count.");
      return { kind: "contains", text: texts[0], excludes: condition === "lacks" };
    case "between":
      return { kind: "range", from: await end(0, true), to: await end(1, includesUpper) };
    case ">":
    case ">=":
      return { kind: "range", from: await end(0, condition === ">="), to: null };
    case "<":
    case "<=":
      return { kind: "range", from: null, to: await end(0, condition === "<=") };
  }
}

function fieldsOf(test: Test): Fields {
  if (test.kind === "contains")
    return { ...BLANK, condition: test.excludes ? "lacks" : "contains", texts: [test.text] };
  const texts = literalsOf(test).map(({ label }) => label);
  if (test.kind === "values") {
    if (texts.length === 0) return { ...BLANK, condition: test.excludes ? "present" : "missing" };
    return { ...BLANK, condition: test.excludes ? "isNot" : "is", texts, hasMissing: test.hasMissing };
  }
  const { from, to } = test;
  if (from && to) return { ...BLANK, condition: "between", texts, includesUpper: to.isIncluded };
  return { ...BLANK, condition: `${from ? ">" : "<"}${(from ?? to)?.isIncluded ? "=" : ""}`, texts };
}

function literalsOf(test: Test): readonly Literal[] {
  if (test.kind === "contains") return [];
  return test.kind === "values" ? test.values : [test.from, test.to].flatMap((end) => end?.value ?? []);
}

/** A text column's most frequent values. */
function useSuggestions(input: Input, column: TableColumn | undefined): readonly string[] {
  const [found, setFound] = useState<{ column: TableColumn; values: readonly string[] } | null>(null);
  useEffect(() => {
    if (!column || !isText(column)) return;
    const counts = `data.table(value = ${valuesCode(column)})[!is.na(value), .N, by = value]`;
    input.compute(`as.character(head(${counts}[order(-N)]$value, ${MAX_SUGGESTIONS}))`).then(
      (values) => setFound({ column, values: values.map(String) }),
      () => setFound(null),
    );
  }, [input, column]);
  if (column?.kind === "logical") return ["TRUE", "FALSE"];
  return found && found.column === column ? found.values : [];
}
