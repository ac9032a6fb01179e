import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ListVector } from "../../vector/list.ts";
import { FALSE, TRUE } from "../../vector/logical.ts";
import { NULL, pinned, type RValue } from "../../vector/value.ts";
import { type CallSite, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { device, MAX_PANELS } from "./device/device.ts";
import { FRAME, MARKER } from "./device/style.ts";

const [text, number] = [CharacterVector.of, DoubleVector.of];

/** R's defaults of the settings that we have. */
const DEFAULTS = new Map<string, RValue>(
  Object.entries({
    ann: TRUE,
    bty: text("o"),
    cex: number(1),
    "cex.axis": number(1),
    "cex.lab": number(1),
    "cex.main": number(1.2),
    col: text("black"),
    "col.axis": text("black"),
    "col.lab": text("black"),
    "col.main": text("black"),
    "font.axis": IntegerVector.of(1),
    "font.lab": IntegerVector.of(1),
    "font.main": IntegerVector.of(2),
    las: IntegerVector.of(0),
    lty: text("solid"),
    lwd: number(1),
    mar: DoubleVector.from([5.1, 4.1, 4.1, 2.1]),
    mfcol: IntegerVector.from([1, 1]),
    mfrow: IntegerVector.from([1, 1]),
    pch: IntegerVector.of(1),
    xaxs: text("r"),
    xaxt: text("s"),
    xpd: FALSE,
    yaxs: text("r"),
    yaxt: text("s"),
  }).map(([name, value]) => [name, pinned(value)]),
);

const READERS = new Map<string, arg.Parameter<unknown>>(Object.entries({ ...MARKER, ...FRAME }));

function setting(name: string): RValue {
  const { settings, layout, current } = device();
  if (name === "mfrow" || name === "mfcol") return IntegerVector.from([layout.rowCount, layout.columnCount]);
  if (name === "usr") {
    const ends =
      current && [current.x, current.y].flatMap(({ domain, isLog }) => (isLog ? domain.map(Math.log10) : domain));
    return DoubleVector.from(ends ?? [0, 1, 0, 1]);
  }
  const value = settings.get(name) ?? DEFAULTS.get(name);
  if (!value) throw unsupported(`the setting \`${name}\` of par()`);
  return value;
}

function change(name: string, value: RValue, site: CallSite): void {
  if (!DEFAULTS.has(name)) throw unsupported(`changing \`${name}\` with par()`);
  READERS.get(name)?.read(value, name, site);
  if (name === "mar" && !(value.length === 4 && asDouble(value).values.every((lines) => lines >= 0 && lines < 100)))
    throw new RError("`mar` in par() must be four numbers of lines, each 0 or more");
  if (name === "mfrow" || name === "mfcol") {
    const [rowCount, columnCount] = asDouble(value).values.map(Math.trunc);
    if (value.length !== 2 || !(rowCount >= 1 && columnCount >= 1 && rowCount * columnCount <= MAX_PANELS))
      throw new RError(`\`${name}\` in par() must be the numbers of rows and columns, for up to ${MAX_PANELS} panels`);
    device().endFigure();
    device().layout = { rowCount, columnCount, fillsByColumn: name === "mfcol" };
  }
  // Putting a default back leaves the look to the theme again.
  if (value === DEFAULTS.get(name)) device().settings.delete(name);
  else device().settings.set(name, pinned(value));
}

const settingsNamed = (names: readonly string[]): ListVector => ListVector.named(names.map(setting), names);

export const builtins: Definitions = [
  define(
    "par",
    { "...": arg.dots, "no.readonly": arg.flag.or(false) },
    ({ "...": dots, "no.readonly": isWritable }, site) => {
      const [first] = dots.values;
      if (!first) return settingsNamed([...DEFAULTS.keys(), ...(isWritable ? [] : ["usr"])]);
      const { values, names } =
        first instanceof ListVector && !dots.names ? { values: first.items, names: first.nameList() } : dots;
      const asked = values.flatMap((value, k) => {
        if (names?.[k]) return [names[k]];
        if (value instanceof CharacterVector) return value.toStrings();
        throw new RError("par() takes settings by name, as in par(mfrow = c(1, 2))");
      });
      const old = settingsNamed(asked);
      if (!names) return asked.length === 1 ? old.items[0] : old;
      values.forEach((value, k) => {
        if (names[k] && value !== NULL) change(names[k], value, site);
      });
      return invisible(old);
    },
  ),
];
