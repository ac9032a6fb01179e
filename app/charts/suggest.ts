import type { TableView } from "../../engine/workspace/protocol.ts";
import { columnsOf, freeName, isMoment, isNumber, isText, type TableColumn } from "../explorer/query/columns.ts";
import { callCode, nameCode, textCode } from "../explorer/query/quoting.ts";

export interface Suggestion {
  readonly kind: "bars" | "histogram" | "line" | "scatter" | "boxes";
  readonly title: string;
  readonly code: string;
}

export const NO_CHART = "No chart suits these columns. A chart needs numbers, dates or text.";

const MAX_SUGGESTIONS = 5;
const MAX_BARS = 30;
const MAX_GROUPS = 12;
const MAX_COLOURS = 8;
const MAX_SUMMARY_COLUMNS = 4;
const FEW_ROWS = 12;
const MANY_ROWS = 5000;
const IDENTIFIER = /(^|[\W_])(id|ID|Id|zip|code)$|[a-z](Id|ID)$/;

/** A column, with what the rows on show suggest about it. */
export interface Field extends TableColumn {
  readonly code: string;
  /** In the rows on show. Beyond them nothing is known. */
  readonly distinctCount: number;
  readonly isUnique: boolean;
  readonly isEmpty: boolean;
}

/** The columns that can be drawn, and that code can name. */
export function fieldsOf({ columns, corner }: Pick<TableView, "columns" | "corner">): Field[] {
  return columnsOf(columns)
    .filter(({ name, title, kind }) => name === title && kind !== "list" && kind !== "other")
    .map((column) => {
      const cells = corner.cells[column.position] ?? [];
      const distinctCount = new Set(cells).size;
      const isUnique = cells.length > 0 && distinctCount === cells.length;
      const isEmpty = cells.length > 0 && cells.every((cell) => cell === null);
      return { ...column, code: nameCode(column.name), distinctCount, isUnique, isEmpty };
    });
}

const isCategory = (field: Field): boolean => isText(field) || field.kind === "logical";
const labels = (x: string, y: string): string[] => [`xlab = ${textCode(x)}`, `ylab = ${textCode(y)}`];
const byCode = ({ name, code }: Field): string => (code === name ? code : `.(${code})`);
const meanCode = ({ code }: Field): string => `${code} = mean(${code}, na.rm = TRUE)`;
const topCounts = ({ code }: Field, count: number): string => `head(sort(table(${code}), decreasing = TRUE), ${count})`;

/** Writes charts of one data.table. The code prints nothing, here or in R. */
class Writer {
  constructor(
    private readonly table: string,
    readonly rowCount: number,
  ) {}

  private within(table: string, ...call: Parameters<typeof callCode>): string {
    const drawing = callCode(...call);
    return `with(${table},${table.length + drawing.length > 80 ? "\n     " : " "}${drawing})`;
  }

  alone(field: Field): Suggestion {
    const { name, code } = field;
    if (isCategory(field)) {
      return {
        kind: "bars",
        title: `Most frequent ${name}`,
        code: this.within(this.table, "barplot", topCounts(field, MAX_BARS), ...labels(name, "Rows")),
      };
    }
    const bins = (isMoment(field) || this.rowCount > 1000) && "breaks = 50";
    return {
      kind: "histogram",
      title: `Distribution of ${name}`,
      code: this.within(this.table, "hist", code, bins, isMoment(field) && "freq = TRUE"),
    };
  }

  private bars(table: string, title: string, x: Field, y: Field, ylab: string): Suggestion {
    const code = this.within(table, "barplot", y.code, `names.arg = ${x.code}`, ...labels(x.name, ylab));
    return { kind: "bars", title, code };
  }

  /** A bar for each row. */
  rows(x: Field, y: Field): Suggestion {
    if (this.rowCount <= 2 * MAX_BARS) return this.bars(this.table, `${y.name} for each ${x.name}`, x, y, y.name);
    return this.bars(
      `head(${this.table}[order(-${y.code})], ${MAX_BARS})`,
      `The ${MAX_BARS} highest ${y.name}, by ${x.name}`,
      x,
      y,
      y.name,
    );
  }

  private meansBy(by: string, y: Field): string {
    return `${this.table}[, .(${meanCode(y)}), keyby = ${by}]`;
  }

  groups(x: Field, y: Field): Suggestion[] {
    const formula = `${y.code} ~ ${x.code}`;
    // So many outliers would flatten the boxes.
    const outline = this.rowCount > MANY_ROWS && "outline = FALSE";
    const both = (by: string, means: string, boxes: string): Suggestion[] => [
      this.bars(means, `Mean ${y.name} by ${by}`, x, y, `Mean ${y.name}`),
      { kind: "boxes", title: `Spread of ${y.name} by ${by}`, code: boxes },
    ];
    if (!isText(x) || x.distinctCount <= MAX_GROUPS)
      return both(x.name, this.meansBy(byCode(x), y), callCode("boxplot", formula, this.table, outline));

    const count = freeName("N", new Set([x.name, y.name]));
    const means = `${this.table}[, .(${count} = .N, ${meanCode(y)}), by = ${byCode(x)}]`;
    const frequent = `${this.table}[which(${x.code} %in% names(${topCounts(x, MAX_GROUPS)}))]`;
    return both(
      `${x.name} (${MAX_GROUPS} most frequent)`,
      `head(${means}[order(-${count})], ${MAX_GROUPS})`,
      callCode("boxplot", formula, x.kind === "factor" ? `droplevels(${frequent})` : frequent, outline),
    );
  }

  line(x: Field, y: Field): Suggestion {
    const title = `${y.name} over ${x.name}`;
    const isDaily = x.kind === "time" && this.rowCount > MANY_ROWS;
    if (x.isUnique && !isDaily)
      return {
        kind: "line",
        title,
        code: this.within(`${this.table}[order(${x.code})]`, "plot", x.code, y.code, 'type = "l"'),
      };
    const means = this.meansBy(isDaily ? `.(${x.code} = as.IDate(${x.code}))` : byCode(x), y);
    const code = this.within(means, "plot", x.code, y.code, 'type = "l"', `ylab = ${textCode(`Mean ${y.name}`)}`);
    return { kind: "line", title: `${isDaily ? "Daily mean" : "Mean"} ${title}`, code };
  }

  scatter(x: Field, y: Field, colour?: Field): Suggestion {
    const code = this.within(this.table, "plot", x.code, y.code, colour ? `col = factor(${colour.code})` : false);
    return {
      kind: "scatter",
      title: `${y.name} against ${x.name}${colour ? `, coloured by ${colour.name}` : ""}`,
      code,
    };
  }

  pair(x: Field, y: Field): Suggestion[] {
    if (!isNumber(y) && isNumber(x)) return this.pair(y, x);
    if (!isNumber(y)) {
      const code = this.within(
        this.table,
        "barplot",
        `table(${y.code}, ${x.code})`,
        "legend.text = TRUE",
        ...labels(x.name, "Rows"),
      );
      return isCategory(x) && isCategory(y) ? [{ kind: "bars", title: `Rows by ${x.name} and ${y.name}`, code }] : [];
    }
    if (isMoment(x)) return [this.line(x, y), this.scatter(x, y)];
    if (isCategory(x)) return x.isUnique ? [this.rows(x, y)] : this.groups(x, y);
    const asBars = !x.isUnique ? this.groups(x, y) : this.rowCount <= 2 * MAX_BARS ? [this.rows(x, y)] : [];
    return [this.scatter(x, y), this.line(x, y), ...asBars];
  }
}

/** The likeliest charts first. `table` is the code of a data.table, and `chosen` has up to two columns to draw. */
export function suggestCharts(
  table: string,
  rowCount: number,
  fields: readonly Field[],
  chosen: readonly Field[],
): Suggestion[] {
  const write = new Writer(table, rowCount);
  const [first, second] = chosen;
  if (second && second !== first) return write.pair(second, first);
  // Beside another statistic, a count is rarely the point.
  const isDull = ({ isEmpty, name }: Field): boolean => isEmpty || name === "N" || IDENTIFIER.test(name);
  const ranked = fields.toSorted(
    (a, b) => Number(b === first) - Number(a === first) || Number(isDull(a)) - Number(isDull(b)),
  );
  const ofSummary = summaryCharts(write, fields, ranked, first);
  const others = ofSummary.length > 0 && first !== fields[0] ? ranked.filter((field) => field !== fields[0]) : ranked;
  const all = [...ofSummary, ...generalCharts(write, others, first)];
  return [...new Map(all.map((each) => [each.title, each])).values()].slice(0, MAX_SUGGESTIONS);
}

/** A summary has its groups in its first column, even if they are numbers. Each statistic gets a chart. */
function summaryCharts(write: Writer, fields: readonly Field[], ranked: readonly Field[], first?: Field): Suggestion[] {
  const [lead] = fields;
  if (!lead?.isUnique) return [];
  const isShortList = isCategory(lead) && write.rowCount <= 2 * MAX_BARS;
  if (fields.length > MAX_SUMMARY_COLUMNS && !isShortList) return [];
  const isFew = write.rowCount <= FEW_ROWS;
  if (lead.kind === "double" && !isFew) return [];
  const isWanted = (field: Field): boolean => !first || first === lead || first === field;
  const statistics = ranked
    .filter((field) => field !== lead && isNumber(field) && isWanted(field))
    .slice(0, MAX_SUMMARY_COLUMNS - 1);
  const asBars = isCategory(lead) || (isNumber(lead) && isFew);
  return [
    ...(asBars ? statistics.map((y) => write.rows(lead, y)) : []),
    ...(isCategory(lead) ? [] : statistics.map((y) => write.line(lead, y))),
  ];
}

/** If a column has been chosen, each chart shows it. */
function generalCharts(write: Writer, ranked: readonly Field[], first?: Field): Suggestion[] {
  const [y, x]: (Field | undefined)[] = ranked.filter(isNumber);
  const moment = ranked.find(isMoment);
  const categories = ranked.filter(isCategory);
  const category =
    categories.find((field) => field === first || (!field.isUnique && field.distinctCount > 1)) ?? categories.at(0);
  const colour = categories.find(
    ({ isUnique, distinctCount }) =>
      !isUnique && distinctCount > 1 && distinctCount <= MAX_COLOURS && write.rowCount <= MANY_ROWS,
  );
  const features = (...shown: Field[]): boolean => !first || shown.includes(first);
  const all: (Suggestion | Suggestion[] | false | undefined)[] = [
    first && write.alone(first),
    category?.isUnique && y && write.rowCount <= 2 * MAX_BARS && features(category, y) && write.rows(category, y),
    moment && y && features(moment, y) && write.line(moment, y),
    y && !first && write.alone(y),
    x && y && features(x, y) && write.scatter(x, y, colour),
    category && !category.isUnique && y && features(category, y) && write.groups(category, y),
    category && !category.isUnique && !first && write.alone(category),
    moment && !first && write.alone(moment),
  ];
  return all.flatMap((each) => each || []);
}
