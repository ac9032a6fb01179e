import { type TimeParts, timeReader } from "../../../kernel/time/parse-time.ts";
import { DAY } from "../../../vector/calendar.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { mapText, perDistinctText } from "../../../vector/distinct-text.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { makeDates, makeTimes } from "../../../vector/time.ts";
import { today, zoneNamed } from "./kinds.ts";

/** Reads each text by its format, both recycled, and gives what `finish` makes of the parts. */
export function readTexts(
  texts: CharacterVector,
  formats: CharacterVector,
  finish: (parts: TimeParts) => number,
): DoubleVector {
  const readers = new Map<string | null, ReturnType<typeof timeReader>>([[null, () => null]]);
  const read = (text: string | null, format: string | null): number | null => {
    if (!readers.has(format)) readers.set(format, timeReader(format as string));
    const parts = text === null ? null : readers.get(format)?.(text);
    const value = parts ? finish(parts) : Number.NaN;
    return Number.isNaN(value) ? null : value;
  };
  const only = formats.length === 1 ? formats.get(0) : null;
  const numbers = only
    ? mapText(texts, DoubleVector, (text) => read(text, only))
    : DoubleVector.build(recycledLength(texts, formats), (i) =>
        read(texts.get(i % texts.length), formats.get(i % formats.length)),
      );
  return numbers.length === texts.length ? numbers.setAttribute("names", texts.names()) : numbers;
}

export function readDates(texts: CharacterVector, formats: CharacterVector): DoubleVector {
  const clock = today();
  return makeDates(readTexts(texts, formats, (parts) => Math.floor((parts.local(clock) - (parts.offset || 0)) / DAY)));
}

export function readTimes(texts: CharacterVector, formats: CharacterVector, name: string): DoubleVector {
  const zone = zoneNamed(name);
  const clock = today(zone);
  return makeTimes(
    readTexts(texts, formats, (parts) => parts.time(zone, clock)),
    name,
  );
}

export const DATE_FORMATS = CharacterVector.from(["%Y-%m-%d", "%Y/%m/%d"]);

export const TIME_FORMATS = CharacterVector.from(
  [" %H:%M:%OS", " %H:%M", ""].flatMap((clock) => DATE_FORMATS.toStrings().map((date) => date + clock)),
);

const isBlank = (texts: CharacterVector, i: number): boolean => texts.isMissing(i) || texts.get(i) === "";

function unknownFormat(text: string | null): RError {
  return new RError(
    `${JSON.stringify(text)} is not written as year-month-day: say how it is, as in format = "%d/%m/%Y"`,
  );
}

/** As in R, the first text decides the format of all. */
export function guessDates(texts: CharacterVector, formats: CharacterVector, optional: boolean): DoubleVector {
  let first = 0;
  while (first < texts.length && isBlank(texts, first)) first++;
  const fits = (format: string): boolean =>
    first === texts.length || !readDates(texts.at(first), CharacterVector.of(format)).isMissing(0);
  const format = formats.toStrings().find(fits) ?? null;
  if (format === null && !optional) throw unknownFormat(texts.get(first));
  return readDates(texts, CharacterVector.of(format));
}

/** As in R, it is the first format that fits every text. */
export function guessTimes(
  texts: CharacterVector,
  formats: CharacterVector,
  zone: string,
  optional: boolean,
): DoubleVector {
  let misfit = 0;
  for (let k = 0; k < formats.length; k++) {
    const suspect = misfit < texts.length && !texts.isMissing(misfit);
    if (suspect && readTimes(texts.at(misfit), formats.at(k), zone).isMissing(0)) continue;
    const times = readTimes(texts, formats.at(k), zone);
    misfit = times.values.findIndex((time, i) => Number.isNaN(time) && !texts.isMissing(i));
    if (misfit < 0) return times;
  }
  if (!optional) throw unknownFormat(texts.get(misfit));
  return readTimes(texts, CharacterVector.of(null), zone);
}

/** Days or seconds, each text by the first standard format that fits it. NaN, which is not NA, where none does. */
export function readEachByItself(texts: CharacterVector, asDates: boolean): DoubleVector {
  return perDistinctText(texts, (distinct) => {
    const readings = (asDates ? DATE_FORMATS : TIME_FORMATS)
      .toStrings()
      .map(CharacterVector.of)
      .map((format) => (asDates ? readDates(distinct, format) : readTimes(distinct, format, "")));
    return DoubleVector.build(distinct.length, (i) =>
      distinct.isMissing(i) ? null : (readings.find((reading) => !reading.isMissing(i))?.values[i] ?? NaN),
    );
  });
}
