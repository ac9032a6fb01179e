import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { COMMA, type Dialect } from "../csv/dialect.ts";
import { DOUBLE, EMPTY } from "../csv/field-types.ts";
import type { Layout } from "../csv/layout.ts";
import { openDelimitedText } from "../file-kind.ts";
import type { ByteSource } from "../files.ts";
import { dateReadings } from "./dates.ts";
import { endsWithTotals, oddValueAmongNumbers } from "./doubts.ts";
import { type FoundHeader, findHeader } from "./header.ts";
import { mayHoldLeadingZeros } from "./leading-zeros.ts";
import { findEmptyRows, hasCodeNa, hasQuotedNa, missingMarkers } from "./missing.ts";
import { numberReadings } from "./numbers.ts";
import type { DropNote, DropPlan } from "./plan.ts";
import { type Conversion, stringCode, updateCode } from "./r-code.ts";
import { type FreadArguments, freadCode, layoutUnder, type Trial, tryReading } from "./trial.ts";
import { everyValue, someValue, valuesOf } from "./values.ts";

/** A longer file is read to its end only if these rows call for more than a plain fread. */
const ROWS_TO_INSPECT = 500_000;

const GUESSED_ENCODING =
  "The text is not all UTF-8, so it was read as windows-1252. If its letters look wrong, give fread the right " +
  '`encoding`, such as "windows-1250", "windows-1251", "shift_jis", "gbk" or "euc-kr".';

export function planDelimitedDrop(path: string, file: ByteSource, variable: string): DropPlan {
  const { text, encoding, isGuessed } = openDelimitedText(file, path, null);
  const header = findHeader(text);
  if (!header) throw new RError(`${stringCode(path)} is empty`);
  let planner = new Planner(text, header, variable, ROWS_TO_INSPECT);
  // What holds for the first rows could lose values further down.
  if (planner.sawPartOnly && (planner.hasFindings || mayHoldLeadingZeros(text, planner.dialect)))
    planner = new Planner(text, header, variable, Infinity);
  const decoding = isGuessed ? [GUESSED_ENCODING] : encoding === "utf-8" ? [] : [`The text was read as ${encoding}.`];
  return {
    variable,
    code: [`${variable} <- ${freadCode(path, planner.given)}`, ...planner.lines].join("\n"),
    notes: [...[...decoding, ...header.notes].map((note) => ({ text: note, choices: [] })), ...planner.notes],
  };
}

/** Reads the file as fread would, and adds arguments and lines of code for what it finds. */
class Planner {
  given: FreadArguments;
  readonly lines: string[] = [];
  readonly notes: DropNote[] = [];
  readonly sawPartOnly: boolean;
  readonly hasFindings: boolean;
  private trial: Trial;
  private readonly converted = new Set<number>();

  constructor(
    private readonly text: ByteSource,
    header: FoundHeader,
    private readonly variable: string,
    private readonly maxRows: number,
  ) {
    // Under this argument, codes show themselves as text. `keepCodes` takes it back if there are none.
    this.given = { ...header.given, keepLeadingZeros: true };
    this.trial = this.tryWith({});
    this.findMissingValues();
    this.keepCodes();
    if (this.trial.hasBlankLines) this.given = { ...this.given, skipsBlankLines: true };
    this.dropEmptyColumns();
    this.dropEmptyRows();
    this.trial.columns.forEach((column, position) => {
      if (column instanceof CharacterVector) this.convertText(column, position);
    });
    this.sawPartOnly = this.trial.rowCount === maxRows;
    this.hasFindings = this.notes.length > 0;
    this.raiseDoubts();
  }

  get dialect(): Dialect {
    return this.trial.layout.dialect;
  }

  private tryWith(more: FreadArguments): Trial {
    return tryReading(this.text, layoutUnder(this.text, { ...this.given, ...more }) as Layout, this.maxRows);
  }

  private note(text: string, choices: DropNote["choices"] = []): void {
    this.notes.push({ text, choices });
  }

  private findMissingValues(): void {
    const markers = missingMarkers(this.trial);
    if (markers.length > 0) {
      this.given = { ...this.given, missingTexts: ["NA", ...markers] };
      this.trial = this.tryWith({});
      this.note(`${markers.map(stringCode).join(" and ")} among numbers or dates was read as a missing value.`);
    }
    if (!hasCodeNa(this.trial)) return;
    const missingTexts = ["", ...markers];
    const trial = this.tryWith({ missingTexts });
    if (trial.types.some((type, position) => type !== this.trial.types[position])) return;
    this.given = { ...this.given, missingTexts };
    this.trial = trial;
    this.note('"NA" stands among other two-letter codes, so it was kept as text.');
  }

  private keepCodes(): void {
    const { names, columns } = this.trial;
    const isCodes = (column: unknown): boolean =>
      column instanceof CharacterVector &&
      everyValue(column, (text) => /^[+-]?\d*[.,]?\d+([eE][+-]?\d+)?$/.test(text)) &&
      someValue(column, (text) => /^0\d/.test(text));
    const codes = names.filter((_, position) => isCodes(columns[position]));
    if (codes.length > 0) this.note(`Kept as text for the sake of leading zeros: ${codes.map(stringCode).join(", ")}.`);
    else this.given = { ...this.given, keepLeadingZeros: undefined };
  }

  private dropEmptyColumns(): void {
    const { layout, names, columns, types, rowCount } = this.trial;
    const isUnused = (position: number): boolean => types[position] === EMPTY && layout.header?.[position] === "";
    const drop = [...types.keys()].filter(isUnused);
    if (drop.length === 0 || drop.length === types.length || rowCount === 0) return;
    const isKept = (_: unknown, position: number): boolean => !isUnused(position);
    this.given = { ...this.given, drop };
    this.trial = {
      ...this.trial,
      names: names.filter(isKept),
      columns: columns.filter(isKept),
      types: types.filter(isKept),
    };
    this.note(`${countOf(drop.length, "column")} left out for having no name and no values.`);
  }

  private dropEmptyRows(): void {
    const empty = findEmptyRows(this.trial);
    if (!empty) return;
    this.lines.push(`${this.variable} <- ${this.variable}[${empty.condition}]`);
    this.note(`${countOf(empty.count, "empty row")} left out.`);
  }

  private raiseDoubts(): void {
    const { trial, variable } = this;
    if (endsWithTotals(trial)) {
      this.note("The last row holds totals, which a sum would count again.", [
        { label: "Leave it out", code: `${variable} <- ${variable}[-.N]` },
      ]);
    }
    trial.columns.forEach((column, position) => {
      const odd = column instanceof CharacterVector && !this.converted.has(position) && oddValueAmongNumbers(column);
      if (!odd) return;
      const code = updateCode(variable, trial.names, position, (values) => `as.numeric(${values})`);
      const takesPoints = trial.layout.dialect.decimalMark !== COMMA;
      this.note(
        `${stringCode(trial.names[position])} holds mostly numbers, but is text because of ${stringCode(odd.slice(0, 40))}.`,
        takesPoints ? [{ label: "Make such values NA", code }] : [],
      );
    });
  }

  private convertText(column: CharacterVector, position: number): void {
    const { names, layout, types } = this.trial;
    const name = stringCode(names[position]);
    const [example] = valuesOf(column);
    const codeFor = (convert: Conversion): string => updateCode(this.variable, names, position, convert);
    if (hasQuotedNa(column)) {
      this.converted.add(position);
      this.lines.push(codeFor((values) => `type.convert(${values}, as.is = TRUE)`));
      this.note(`${name} holds numbers, and "NA" in quotes, which was read as a missing value.`);
      return;
    }
    const dates = dateReadings(column);
    if (dates.length === 1) {
      const century = dates[0].format.includes("%y") ? " Years up to 68 are taken to be in this century." : "";
      this.lines.push(codeFor(dates[0].convert));
      this.note(`${name} holds ${dates[0].hasClock ? "times" : "dates"} such as ${example}.${century}`);
    } else if (dates.length > 1) {
      const labelOf = (format: string): string => (format.startsWith("%d") ? "Day first" : "Month first");
      this.note(
        `${name} holds dates such as ${example}, where either the day or the month may come first. It was left as text.`,
        dates.map(({ format, convert }) => ({ label: labelOf(format), code: codeFor(convert) })),
      );
    }
    const { separator, decimalMark } = layout.dialect;
    const knowsMark = separator === COMMA || types.includes(DOUBLE);
    const numbers = numberReadings(column, knowsMark ? String.fromCharCode(decimalMark) : null);
    if (numbers.length === 1) {
      this.converted.add(position);
      this.lines.push(codeFor(numbers[0].convert));
      this.note(`${name} holds numbers with ${numbers[0].description}.`);
    } else if (numbers.length > 1) {
      this.note(
        `${name} holds numbers such as ${example}, which can be read in two ways. It was left as text.`,
        numbers.map(({ description, convert }) => ({ label: `With ${description}`, code: codeFor(convert) })),
      );
    }
  }
}

function countOf(count: number, thing: string): string {
  return count === 1 ? `1 ${thing} was` : `${count} ${thing}s were`;
}
