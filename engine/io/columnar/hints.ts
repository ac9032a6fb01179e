import { setClass, textAttribute } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asInteger } from "../../vector/coerce.ts";
import { isFactor } from "../../vector/factor.ts";
import type { NamedColumn } from "../named-columns.ts";
import { type ColumnFiller, fillerFor } from "./column-filler.ts";
import { namedLevels } from "./column-source.ts";
import type { Field } from "./column-type.ts";

/** Under this key a file that Bracket wrote says what its types cannot. Other readers pass over it. */
export const HINTS_KEY = "bracket:columns";

interface Hint {
  readonly name: string;
  readonly levels?: readonly unknown[];
  readonly ordered?: boolean;
  readonly zone?: string;
  readonly units?: string;
  readonly isIDate?: boolean;
}

export type Hints = ReadonlyMap<string, Hint>;

export function writeHints(columns: readonly NamedColumn[]): string {
  const hintOf = ({ name, values }: NamedColumn): Hint => ({
    name,
    levels: isFactor(values) ? namedLevels(values) : undefined,
    ordered: values.inherits("ordered") || undefined,
    zone: values.inherits("POSIXct") ? (textAttribute(values, "tzone") ?? "") : undefined,
    units: values.inherits("difftime") ? (textAttribute(values, "units") ?? undefined) : undefined,
    isIDate: values.inherits("IDate") || undefined,
  });
  return JSON.stringify(columns.map(hintOf));
}

export function readHints(text: string | undefined): Hints {
  return new Map((JSON.parse(text ?? "[]") as Hint[]).map((hint) => [hint.name, hint]));
}

/** Another program may have changed the column and kept the hint, so one counts only where the type suits it. */
export function hintedFiller({ name, type }: Field, length: number, hints: Hints): ColumnFiller {
  const hint = hints.get(name);
  if (!hint) return fillerFor(type, length, true);
  if (hint.levels && (type.kind === "text" || type.kind === "factor")) {
    return fillerFor(
      { kind: "factor", ordered: hint.ordered === true, levels: hint.levels.map(String) },
      length,
      false,
    );
  }
  const filler = fillerFor(type, length, false);
  const restored = ({ values }: NamedColumn): NamedColumn["values"] => {
    if (type.kind === "date" && hint.isIDate) return setClass(asInteger(values.bare()), "IDate", "Date");
    if (type.kind === "time" && hint.zone !== undefined) {
      return values.setAttribute("tzone", CharacterVector.of(String(hint.zone)));
    }
    if (!hint.units || (type.kind !== "double" && type.kind !== "integer")) return values;
    return setClass(values, "difftime").setAttribute("units", CharacterVector.of(String(hint.units)));
  };
  return { ...filler, finish: (outer) => filler.finish(outer).map((each) => ({ ...each, values: restored(each) })) };
}
