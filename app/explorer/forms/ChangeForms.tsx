import { type ReactNode, useState } from "react";
import { conversionCode } from "../query/change-code.ts";
import { asColumn, isAtomic, isMoment, isText, type TableColumn } from "../query/columns.ts";
import { CONVERSION_WORDS } from "../query/describe.ts";
import type { Conversion, Convert, Delete, Edit, Key, Rename } from "../query/steps.ts";
import { checkDistinct, checkNewName, columnNamed, type Draft, type FormProps, valuesCode } from "./draft.ts";
import { FormFrame } from "./FormFrame.tsx";
import { Check, ColumnRows, ColumnSelect, type Options, optionsOf, Rows, Select, TextField } from "./fields.tsx";

const DATE_FORMATS = ["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%Y%m%d", "%b %d %Y", "%d %B %Y"];

export function RenameForm({ input, initial, column }: FormProps<Rename>): ReactNode {
  const [rows, setRows] = useState<readonly { name: string; to: string }[]>(
    initial?.renames.map(({ from, to, position }) => ({ name: input.columns[position ?? -1]?.name ?? from, to })) ?? [
      { name: column?.name ?? "", to: column?.title ?? "" },
    ],
  );
  const draft = (): Draft => {
    const columns = rows.map(({ name }) => columnNamed(input, name));
    checkDistinct(columns.map(({ name }) => name));
    const taken = input.columns.filter((each) => !columns.includes(each)).map(({ title }) => title);
    for (const { to } of rows) {
      checkNewName(to, taken);
      taken.push(to);
    }
    const isUnclear = ({ name, title }: TableColumn): boolean =>
      name !== title || input.columns.some((other) => other.title === title && other.name !== name);
    const byPosition = columns.some(isUnclear);
    const renames = columns.map(({ title, position }, at) => ({
      from: title,
      to: rows[at].to,
      ...(byPosition && { position }),
    }));
    return { step: { kind: "rename", renames } };
  };
  return (
    <FormFrame draft={draft}>
      <Rows
        legend="Column and its new name"
        noun="column"
        rows={rows}
        blank={{ name: "", to: "" }}
        least={1}
        onChange={setRows}
      >
        {(row, change, number) => (
          <>
            <ColumnSelect
              label={`Column ${number}`}
              isBare
              columns={input.columns}
              value={row.name}
              onChange={(name) => change({ ...row, name })}
            />
            <TextField
              label={`New name ${number}`}
              isBare
              isFirst={row.name !== ""}
              value={row.to}
              onChange={(to) => change({ ...row, to })}
            />
          </>
        )}
      </Rows>
    </FormFrame>
  );
}

export function ConvertForm({ input, initial, column: opened }: FormProps<Convert>): ReactNode {
  const [name, setName] = useState(initial?.column.name ?? opened?.name ?? "");
  const [wanted, setWanted] = useState(initial?.to);
  const [format, setFormat] = useState(initial?.format ?? "");
  const column = input.columns.find((each) => each.name === name);
  const conversions = conversionsFor(column);
  const [to] = conversions.find(([each]) => each === wanted) ?? conversions[0];

  const draft = async (): Promise<Draft> => {
    const chosen = columnNamed(input, name);
    const step: Convert = { kind: "convert", column: asColumn(chosen), to, format };
    const old = valuesCode(chosen);
    const [lostCount, example] = await input.compute(
      `{ .lost <- ${old}[is.na(${conversionCode(step, old)}) & !is.na(${old})]; c(length(.lost), as.character(.lost[1])) }`,
    );
    const lost = Number(lostCount);
    const loss = `${lost.toLocaleString("en")} ${lost === 1 ? "value" : "values"} cannot be converted and will be missing, such as “${example}”.`;
    const cut = to === "integer" && chosen.kind === "double" ? " Fractions are cut off." : "";
    return {
      step,
      outlook: (
        <p className={lost > 0 ? "caution" : undefined}>{(lost > 0 ? loss : "Every value can be converted.") + cut}</p>
      ),
    };
  };

  return (
    <FormFrame draft={draft}>
      <ColumnSelect label="Column" columns={input.columns.filter(isAtomic)} value={name} onChange={setName} />
      <Select<Conversion>
        label="Convert to"
        isFirst={name !== ""}
        options={conversions}
        value={to}
        onChange={setWanted}
      />
      {column && isText(column) && (to === "date" || to === "time") && (
        <TextField
          label="Written as"
          placeholder={to === "date" ? "%Y-%m-%d" : "%Y-%m-%d %H:%M:%S"}
          suggestions={DATE_FORMATS.map((each) => (to === "date" ? each : `${each} %H:%M`))}
          value={format}
          onChange={setFormat}
        />
      )}
    </FormFrame>
  );
}

function conversionsFor(column: TableColumn | undefined): Options<Conversion> {
  const all = optionsOf<Conversion>(CONVERSION_WORDS).filter(([to]) => to !== column?.kind);
  if (!column || isText(column)) return all;
  const senseless: Conversion[] = isMoment(column) ? ["double", "integer", "logical"] : ["date", "time"];
  return all.filter(([to]) => !senseless.includes(to));
}

export function DeleteForm({ input, initial }: FormProps<Delete>): ReactNode {
  const [name, setName] = useState(initial?.column ?? "");
  return (
    <FormFrame draft={() => ({ step: { kind: "delete", column: columnNamed(input, name).name } })}>
      <ColumnSelect label="Column" columns={input.columns} value={name} onChange={setName} />
    </FormFrame>
  );
}

/** An edit starts in the grid, so this form only changes one. */
export function EditForm({ input, initial }: FormProps<Edit>): ReactNode {
  const edit = initial as Edit;
  const [text, setText] = useState(edit.value?.label ?? "");
  const [isMissing, setMissing] = useState(edit.value === null);
  const draft = async (): Promise<Draft> => {
    const column = columnNamed(input, edit.column.name);
    if (isMissing) return { step: { ...edit, value: null } };
    if (text === edit.value?.label) return { step: edit };
    const value = await input.ask("parseValue", [input.handle, column.position, text, true]);
    return { step: { ...edit, column: asColumn(column), value } };
  };
  return (
    <FormFrame draft={draft}>
      {!isMissing && <TextField label={`${edit.column.name} in row ${edit.row + 1}`} value={text} onChange={setText} />}
      <Check label="Missing" isChecked={isMissing} onChange={setMissing} />
    </FormFrame>
  );
}

const ORDERINGS = optionsOf({ key: "key, which sorts the rows", index: "index, which does not" });

export function KeyForm({ input, initial }: FormProps<Key>): ReactNode {
  const [names, setNames] = useState(initial?.columns ?? [""]);
  const [isIndex, setIndex] = useState(initial?.isIndex ?? false);
  const draft = (): Draft => {
    checkDistinct(names.map((name) => columnNamed(input, name).name));
    return {
      step: { kind: "key", columns: names, isIndex },
      outlook: names.length === 0 && <p>Without columns, this removes {isIndex ? "all indices" : "the key"}.</p>,
    };
  };
  return (
    <FormFrame draft={draft}>
      <Select
        label="Kind"
        options={ORDERINGS}
        value={isIndex ? "index" : "key"}
        onChange={(kind) => setIndex(kind === "index")}
      />
      <ColumnRows legend="Column" columns={input.columns.filter(isAtomic)} rows={names} onChange={setNames} />
    </FormFrame>
  );
}
