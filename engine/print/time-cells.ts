import { textAttribute } from "../vector/attributes.ts";
import { CharacterVector, type Text } from "../vector/character.ts";
import { asDouble } from "../vector/coerce.ts";
import { DoubleVector } from "../vector/double.ts";
import { MultiPartVector } from "../vector/multi-part.ts";
import { makeTimes } from "../vector/time.ts";
import type { Vector } from "../vector/vector.ts";
import { formatted } from "./format.ts";

// R's `format` leaves out a time's zone and cuts its fraction, so that .1 reads .099. A grid shows both, exactly.

/** A double holds a time of this era to about a quarter of a microsecond. */
const MAX_DECIMALS = 6;
const WHOLE_SECONDS = CharacterVector.of("%Y-%m-%d %H:%M:%S %Z");

/** Whether a column holds times or intervals, and no class of the user's has a say in how they read. */
export function holdsTimes(column: Vector): boolean {
  const [className] = column.classes();
  return className === "POSIXct" || (className === "Interval" && column instanceof MultiPartVector);
}

/** Each cell has as many decimals as the sample needs, or more if it needs them itself. */
export function timeCells(cells: Vector, sample: Vector): Text[] {
  const sampled = endsOf(sample).flat();
  const decimals = Math.max(0, ...sampled.map((time) => wholeAndFraction(time).fraction.length));
  const [starts, ends] = endsOf(cells).map((times) => spellTimes(times, textAttribute(cells, "tzone"), decimals));
  if (!ends) return starts;
  return starts.map((start, i) =>
    start === null && ends[i] === null ? null : `${start ?? "NA"} – ${ends[i] ?? "NA"}`,
  );
}

/** The times, or the starts and then the ends of intervals. */
function endsOf(column: Vector): number[][] {
  const numbers = Array.from(asDouble(column).values);
  if (!(column instanceof MultiPartVector)) return [numbers];
  const starts = Array.from(column.parts[0].values);
  return [starts, starts.map((start, i) => start + numbers[i])];
}

function wholeAndFraction(time: number): { whole: number; fraction: string } {
  if (!Number.isFinite(time)) return { whole: time, fraction: "" };
  const [carry, digits] = (time - Math.floor(time)).toFixed(MAX_DECIMALS).split(".");
  return { whole: Math.floor(time) + Number(carry), fraction: digits.replace(/0+$/, "") };
}

function spellTimes(times: readonly number[], zone: string | null, decimals: number): Text[] {
  const parts = times.map(wholeAndFraction);
  const wholes = makeTimes(DoubleVector.from(parts.map(({ whole }) => whole)), zone);
  const texts = formatted(wholes, { args: [WHOLE_SECONDS], names: ["format"] });
  return parts.map(({ fraction }, i) => {
    const text = texts.get(i);
    if (text === null || !Number.isFinite(times[i])) return text;
    const [day, clock, abbreviation] = text.split(" ");
    const digits = fraction.padEnd(decimals, "0");
    return `${day} ${clock}${digits && `.${digits}`}${abbreviation === "UTC" ? "" : ` ${abbreviation}`}`;
  });
}
