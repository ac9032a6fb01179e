import { DAY, HOUR, MINUTE } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { allocate } from "../../vector/memory.ts";
import { modulo } from "../elementwise/numbers.ts";
import { Clock, DAY_NAMES, MONTH_NAMES, type Moments } from "./clock.ts";
import type { Regime } from "./zone.ts";
import { offsetText } from "./zone-names.ts";

type Writer = (clock: Clock, regime: Regime) => string;

/** `grain` is the seconds for which the text stays the same, or 0 if the clock alone does not decide it. */
interface Field {
  readonly grain: number;
  readonly write: Writer;
}

/** The codes that stand for several others, as in an English locale. */
const SHORTHANDS = new Map(
  Object.entries({
    F: "%Y-%m-%d",
    T: "%H:%M:%S",
    R: "%H:%M",
    D: "%m/%d/%y",
    r: "%I:%M:%S %p",
    x: "%m/%d/%Y",
    X: "%I:%M:%S %p",
    c: "%a %d %b %Y %I:%M:%S %p %Z",
    h: "%b",
    n: "\n",
    t: "\t",
  }),
);

export function expandShorthands(format: string): string {
  return format.replace(/%(.)/gs, (whole, code) => SHORTHANDS.get(code) ?? whole);
}

const twelveHour = (clock: Clock): number => clock.hour % 12 || 12;
const weekOfYear = (clock: Clock, firstDay: number): number =>
  Math.floor((clock.yearDay + 6 - modulo(clock.weekday - firstDay, 7)) / 7);

const NUMBERS = new Map<string, readonly [grain: number, width: number, read: (clock: Clock) => number, fill?: string]>(
  [
    ["Y", [DAY, 1, (clock) => clock.year]],
    ["y", [DAY, 2, (clock) => modulo(clock.year, 100)]],
    ["C", [DAY, 2, (clock) => Math.floor(clock.year / 100)]],
    ["m", [DAY, 2, (clock) => clock.month]],
    ["d", [DAY, 2, (clock) => clock.day]],
    ["e", [DAY, 2, (clock) => clock.day, " "]],
    ["j", [DAY, 3, (clock) => clock.yearDay]],
    ["u", [DAY, 1, (clock) => clock.weekday || 7]],
    ["w", [DAY, 1, (clock) => clock.weekday]],
    ["U", [DAY, 2, (clock) => weekOfYear(clock, 0)]],
    ["W", [DAY, 2, (clock) => weekOfYear(clock, 1)]],
    ["V", [DAY, 2, (clock) => clock.weekNumber()]],
    ["G", [DAY, 1, (clock) => clock.weekYear()]],
    ["g", [DAY, 2, (clock) => modulo(clock.weekYear(), 100)]],
    ["H", [HOUR, 2, (clock) => clock.hour]],
    ["k", [HOUR, 2, (clock) => clock.hour, " "]],
    ["I", [HOUR, 2, twelveHour]],
    ["l", [HOUR, 2, twelveHour, " "]],
    ["M", [MINUTE, 2, (clock) => clock.minute]],
    ["S", [1, 2, (clock) => Math.floor(clock.second)]],
  ],
);

const WORDS = new Map<string, Field>([
  ["B", { grain: DAY, write: (clock) => MONTH_NAMES[clock.month - 1] }],
  ["b", { grain: DAY, write: (clock) => MONTH_NAMES[clock.month - 1].slice(0, 3) }],
  ["A", { grain: DAY, write: (clock) => DAY_NAMES[clock.weekday] }],
  ["a", { grain: DAY, write: (clock) => DAY_NAMES[clock.weekday].slice(0, 3) }],
  ["p", { grain: HOUR, write: (clock) => (clock.hour < 12 ? "AM" : "PM") }],
  ["P", { grain: HOUR, write: (clock) => (clock.hour < 12 ? "am" : "pm") }],
  ["z", { grain: 0, write: (_, regime) => offsetText(regime.offset) }],
  ["Z", { grain: 0, write: (_, regime) => regime.abbreviation }],
  ["s", { grain: 0, write: (clock, regime) => String(Math.floor(clock.local - regime.offset)) }],
  ["%", { grain: DAY, write: () => "%" }],
]);

/** The fraction is cut, not rounded, so that 59.9999 never shows as 60. */
function fractionalSeconds(digits: number): Field {
  const scale = 10 ** digits;
  const write: Writer = ({ second }) =>
    (Math.floor(second * scale) / scale).toFixed(digits).padStart(digits ? digits + 3 : 2, "0");
  return { grain: 0, write };
}

function fieldFor(piece: string, secondDigits: number): Field {
  const [, seconds] = /^%OS(\d?)$/.exec(piece) ?? [];
  if (seconds !== undefined) return fractionalSeconds(Math.min(6, seconds ? Number(seconds) : secondDigits));
  const [, flag, givenWidth, code = ""] = /^%([-_0^]?)(\d*)[EO]?(.)$/.exec(piece) ?? [];
  const number = NUMBERS.get(code);
  if (number) {
    const [grain, usualWidth, read, usualFill = "0"] = number;
    const width = flag === "-" ? 0 : Math.min(Number(givenWidth || usualWidth), 100);
    const fill = flag === "_" ? " " : flag === "0" ? "0" : usualFill;
    return { grain, write: (clock) => String(read(clock)).padStart(width, fill) };
  }
  const word = WORDS.get(code) ?? { grain: DAY, write: () => piece };
  return flag === "^" ? { ...word, write: (clock, regime) => word.write(clock, regime).toUpperCase() } : word;
}

const INFINITE_TEXTS = new Map([
  [Infinity, "Inf"],
  [-Infinity, "-Inf"],
]);

/** R's `strftime`. `secondDigits` is for a bare `%OS`. */
export function formatMoments(moments: Moments, format: string, secondDigits = 0): CharacterVector {
  const pieces = expandShorthands(format).match(/%OS\d?|%[-_0^]?\d*[EO]?.|[^%]+|%/gs) ?? [];
  const fields = pieces.map((piece) => fieldFor(piece, secondDigits));
  const clock = new Clock();
  const textAt = (i: number): string | null => {
    if (!clock.set(moments.local(i))) return INFINITE_TEXTS.get(moments.time(i)) ?? null;
    const regime = moments.zone.regimeAt(moments.time(i));
    let text = "";
    for (const field of fields) text += field.write(clock, regime);
    return text;
  };
  const grain = fields.reduce((finest, field) => Math.min(finest, field.grain), DAY);
  const shared = grain > 0 && moments.length > 64 ? representatives(moments, grain) : null;
  if (!shared) return CharacterVector.build(moments.length, textAt);
  return CharacterVector.build(shared.rows.length, (k) => textAt(shared.rows[k])).take(shared.positions);
}

/** One row for each day, or other grain, that occurs, and each row's place among those. `null` if few would share one. */
function representatives(moments: Moments, grain: number): { rows: number[]; positions: Int32Array } | null {
  let [first, last] = [Infinity, -Infinity];
  for (let i = 0; i < moments.length; i++) {
    const time = moments.time(i);

    if (time < first) first = time;
    if (time > last) last = time;
  }
  const origin = Math.floor((first - DAY) / grain);
  const slotCount = Math.floor((last + DAY) / grain) - origin + 1;
  if (!(slotCount > 0 && slotCount <= 4 * moments.length)) return null;
  const slots = new Int32Array(slotCount).fill(-1);
  const rows: number[] = [];
  const positions = allocate(Int32Array, moments.length);
  for (let i = 0; i < positions.length; i++) {
    const slot = Math.floor(moments.local(i) / grain) - origin;
    if (!Number.isFinite(slot)) positions[i] = -1;
    else {
      if (slots[slot] < 0) slots[slot] = rows.push(i) - 1;
      positions[i] = slots[slot];
    }
  }
  return { rows, positions };
}
