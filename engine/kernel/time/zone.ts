import { DAY, daysFromCivil, HOUR, MINUTE } from "../../vector/calendar.ts";
import { RError } from "../../vector/errors.ts";
import { abbreviationOf, offsetText } from "./zone-names.ts";

/** A stretch of time in which a zone's clocks keep one distance from UTC. Times are seconds since 1970. */
export interface Regime {
  readonly start: number;
  readonly end: number;
  readonly offset: number;
  readonly isDst: boolean;
  readonly abbreviation: string;
}

/** Intl only answers for single moments, so changes are searched for: in spans of about a year, probing every six days. */
const SPAN = 2 ** 25;
const PROBE_STEP = 2 ** 19;
/** The years 1800 and 2500, beyond which the nearest regime stands for all. */
const EARLIEST = -160 * SPAN;
const LATEST = 500 * SPAN;

export class Zone {
  private readonly spans = new Map<number, readonly Regime[]>();
  private latest: Regime;

  private constructor(
    private readonly formatter: Intl.DateTimeFormat | null,
    fixedName = "",
  ) {
    const reach = formatter ? 0 : Infinity;
    this.latest = { start: -reach, end: reach, offset: 0, isDst: false, abbreviation: fixedName };
  }

  static readonly UTC = new Zone(null, "UTC");
  private static readonly all = new Map([
    ["UTC", Zone.UTC],
    ["Etc/UTC", Zone.UTC],
    ["GMT", new Zone(null, "GMT")],
  ]);

  static named(name: string): Zone {
    let zone = Zone.all.get(name);
    if (!zone) {
      zone = new Zone(formatterFor(name));
      Zone.all.set(name, zone);
    }
    return zone;
  }

  /** `time` must be finite. */
  regimeAt(time: number): Regime {
    if (time >= this.latest.start && time < this.latest.end) return this.latest;
    const within = Math.min(Math.max(time, EARLIEST), LATEST);
    const index = Math.floor(within / SPAN);
    let regimes = this.spans.get(index);
    if (!regimes) {
      regimes = this.findRegimes(index * SPAN, (index + 1) * SPAN);
      this.spans.set(index, regimes);
    }
    let position = 0;
    while (within >= regimes[position].end) position++;
    this.latest = regimes[position];
    return this.latest;
  }

  /** What the clocks show at a moment, as seconds since they showed 1970. */
  toLocal(time: number): number {
    return this.formatter && Number.isFinite(time) ? time + this.regimeAt(time).offset : time;
  }

  /**
   * The moment at which the clocks show `local`. Of a repeated hour it is the first, unless `isDst` picks one.
   * A skipped hour is read on the clocks as they were before; `isSkipped` tells.
   */
  fromLocal(local: number, isDst: boolean | null = null): number {
    if (!this.formatter || !Number.isFinite(local)) return local;
    const before = this.regimeAt(local - DAY);
    const after = this.regimeAt(local + DAY);
    if (before.offset === after.offset) return local - before.offset;
    const fitsAfter = this.regimeAt(local - after.offset).offset === after.offset;
    const fitsBefore = this.regimeAt(local - before.offset).offset === before.offset;
    return local - (fitsAfter && (!fitsBefore || isDst === after.isDst) ? after : before).offset;
  }

  isSkipped(local: number): boolean {
    return Math.abs(this.toLocal(this.fromLocal(local)) - local) > 1;
  }

  private findRegimes(from: number, to: number): Regime[] {
    const regimes: Regime[] = [];
    let start = from;
    let current = this.probe(from);
    for (let time = from + PROBE_STEP; time <= to; time += PROBE_STEP) {
      if (this.probe(time).offset === current.offset) continue;
      let [low, high] = [time - PROBE_STEP, time];
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        if (this.probe(middle).offset === current.offset) low = middle;
        else high = middle;
      }
      regimes.push(this.regime(start, high, current));
      [start, current] = [high, this.probe(high)];
    }
    return [...regimes, this.regime(start, to, current)];
  }

  private regime(start: number, end: number, { offset, name }: Probe): Regime {
    // Intl names no time before 1970, so a recent January or July with the same offset lends its name.
    const recent = (): Probe | undefined =>
      [1, 7].map((month) => this.probe(daysFromCivil(2020, month, 15) * DAY)).find((each) => each.offset === offset);
    const known = name.startsWith("GMT") ? (recent()?.name ?? name) : name;
    const abbreviation =
      abbreviationOf(known) ?? (offset % MINUTE === 0 ? offsetText(offset).replace(/00$/, "") : "LMT");
    return { start, end, offset, isDst: /Daylight|Summer/.test(known), abbreviation };
  }

  private probe(time: number): Probe {
    const text = (this.formatter as Intl.DateTimeFormat).format(time * 1000);
    const [, month, day, year, hour, minute, second, name] =
      /(\d+)\D+(\d+)\D+(\d+)\D+(\d+)\D(\d+)\D(\d+)\s*(.*)/.exec(text) ?? [];
    return {
      offset: daysFromCivil(+year, +month, +day) * DAY + +hour * HOUR + +minute * MINUTE + +second - time,
      name,
    };
  }
}

interface Probe {
  readonly offset: number;
  readonly name: string;
}

/** Intl takes these for regions, where a reader means a fixed offset or another region altogether. */
const MISLEADING_NAME = /^(?!EST$|MST$|HST$|CET$|EET$|MET$|WET$|PRC$|ROC$|ROK$|UCT$)[A-Z]{3}$/;

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  const [year, month, day, hour, minute, second] = new Array<"numeric">(6).fill("numeric");
  const fields = { year, month, day, hour, minute, second, hourCycle: "h23", timeZoneName: "long" } as const;
  try {
    if (!MISLEADING_NAME.test(timeZone)) return new Intl.DateTimeFormat("en-US", { timeZone, ...fields });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new RError(
    `${JSON.stringify(timeZone)} is no time zone: use a name such as "UTC" or "Europe/Paris", from OlsonNames()`,
  );
}
