import { Plus, X } from "lucide-react";
import { type ReactNode, useId, useRef } from "react";
import { flushSync } from "react-dom";
import { IconButton } from "../../shell/IconButton.tsx";
import { OptionList, type Options } from "../../ui/OptionList.tsx";
import type { TableColumn } from "../query/columns.ts";

interface FieldProps<T> {
  readonly label: string;
  /** In a row whose group says what it is. */
  readonly isBare?: boolean;
  /** Takes the focus when the form opens. */
  readonly isFirst?: boolean;
  readonly value: T;
  onChange(value: T): void;
}

function Field({
  id,
  label,
  isBare,
  children,
}: {
  id: string;
  label: string;
  isBare?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="field">
      <label htmlFor={id} className={isBare ? "visually-hidden" : undefined}>
        {label}
      </label>
      {children}
    </div>
  );
}

export type { Options };

export function optionsOf<T extends string>(words: Readonly<Partial<Record<T, string>>>): Options<T> {
  return Object.entries(words) as [T, string][];
}

export function Select<T extends string>(props: FieldProps<T> & { readonly options: Options<T> }): ReactNode {
  const { value, options, isFirst, onChange } = props;
  const id = useId();
  const isChosen = options.some(([each]) => each === value);
  return (
    <Field id={id} {...props}>
      <select
        id={id}
        className="input"
        value={isChosen ? value : ""}
        data-first={isFirst || undefined}
        onChange={({ target }) => onChange(target.value as T)}
      >
        {!isChosen && <option value="">Choose…</option>}
        <OptionList options={options} chosen={value} />
      </select>
    </Field>
  );
}

export function ColumnSelect({
  columns,
  ...props
}: FieldProps<string> & { readonly columns: readonly TableColumn[] }): ReactNode {
  const labelOf = ({ name, title, position }: TableColumn): string =>
    name === title ? name : `${title || "no name"} (column ${position + 1})`;
  return <Select {...props} options={columns.map((column) => [column.name, labelOf(column)])} />;
}

interface TextProps extends FieldProps<string> {
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
}

export function TextField(props: TextProps): ReactNode {
  const { value, placeholder, suggestions, isFirst, onChange } = props;
  const id = useId();
  return (
    <Field id={id} {...props}>
      <input
        id={id}
        className="input"
        value={value}
        placeholder={placeholder}
        list={suggestions?.length ? `${id}-list` : undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        data-first={isFirst || undefined}
        onFocus={({ target }) => isFirst && target.select()}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={`${id}-list`}>
        {suggestions?.map((each) => (
          <option key={each} value={each} />
        ))}
      </datalist>
    </Field>
  );
}

export function Check(props: { label: string; isChecked: boolean; onChange(isChecked: boolean): void }): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={props.isChecked} onChange={({ target }) => props.onChange(target.checked)} />
      {props.label}
    </label>
  );
}

interface RowsProps<T> {
  readonly legend: string;
  /** What one row is, as in "Add a column". */
  readonly noun: string;
  readonly rows: readonly T[];
  readonly blank: T;
  readonly least?: number;
  onChange(rows: readonly T[]): void;
  /** `number` counts from 1, for labels. */
  children(row: T, change: (row: T) => void, number: number): ReactNode;
}

/** A list of like fields that can grow and shrink. */
export function Rows<T>({ legend, noun, rows, blank, least = 0, onChange, children }: RowsProps<T>): ReactNode {
  const group = useRef<HTMLFieldSetElement>(null);
  const changeAndFocus = (changed: readonly T[], selector: string): void => {
    flushSync(() => onChange(changed));
    group.current?.querySelector<HTMLElement>(selector)?.focus();
  };
  return (
    <fieldset ref={group} className="field-rows">
      <legend>{legend}</legend>
      <div>
        {rows.map((row, at) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a row has no identity but its place
          <div key={at} className="field-row">
            {children(row, (changed) => onChange(rows.with(at, changed)), at + 1)}
            {rows.length > least && (
              <IconButton
                icon={X}
                label={`Remove ${noun} ${at + 1}`}
                onClick={() => changeAndFocus(rows.toSpliced(at, 1), ".button")}
              />
            )}
          </div>
        ))}
      </div>
      <button
        type="button"
        className="button quiet"
        onClick={() => changeAndFocus([...rows, blank], ".field-row:last-child :is(select, input)")}
      >
        <Plus />
        Add a {noun}
      </button>
    </fieldset>
  );
}

interface ColumnRowsProps extends Pick<RowsProps<string>, "legend" | "rows" | "least" | "onChange"> {
  readonly columns: readonly TableColumn[];
}

export function ColumnRows({ columns, ...props }: ColumnRowsProps): ReactNode {
  return (
    <Rows {...props} noun="column" blank="">
      {(name, change, number) => (
        <ColumnSelect label={`${props.legend} ${number}`} isBare columns={columns} value={name} onChange={change} />
      )}
    </Rows>
  );
}

/** Counts to read at a glance. */
export function Figures({
  label,
  figures,
}: {
  label: string;
  figures: readonly (readonly [string, number])[];
}): ReactNode {
  return (
    <table className="step-figures" aria-label={label}>
      <tbody>
        {figures.map(([name, count]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{count.toLocaleString("en")}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
