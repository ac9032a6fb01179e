import type { Join } from "../table/join/join.ts";
import type { Table } from "../table/table.ts";
import { uniqueNames } from "../vector/unique-names.ts";
import type { Vector } from "../vector/vector.ts";

/** A column of `x` or `i`, or with "joined" the values that `i` brings to one of the join's conditions. */
export interface ColumnRef {
  readonly side: "x" | "i" | "joined";
  readonly position: number;
}

export interface NamedColumn extends ColumnRef {
  readonly name: string;
}

/** The columns that `j` and `by` can name: those of `x`, and in a join those of `i` too. */
export class Source {
  constructor(
    readonly x: Table,
    readonly join: Join | null = null,
    private readonly grouping: "none" | "each row of i" | "keys" = "none",
  ) {}

  find(name: string): ColumnRef | undefined {
    const position = this.x.names.indexOf(name);
    if (position >= 0) return this.ofX(position);
    if (!this.join) return name.startsWith("x.") ? this.findIn("x", name.slice(2)) : undefined;
    const prefix = /^([xi])\./.exec(name)?.[1] as "x" | "i" | undefined;
    return this.findIn("i", name) ?? (prefix && this.findIn(prefix, name.slice(2)));
  }

  /** What the column at this position of `x` stands for in `j`. A join column gives way to its namesake in `i`. */
  ofX(position: number): NamedColumn {
    const column = this.inResult(position);
    const namesake = column.side === "joined" && this.grouping === "none" && this.findIn("i", column.name);
    const isOther = namesake && namesake.position !== this.join?.conditions[column.position].i;
    return isOther ? { ...column, ...namesake } : column;
  }

  /** The column at this position of the result. A join column of `x` holds the values of `i`, unless `by` names keys. */
  inResult(position: number): NamedColumn {
    const name = this.x.names[position];
    const condition =
      this.grouping === "keys" ? -1 : (this.join?.conditions.findIndex(({ x }) => x === position) ?? -1);
    return condition >= 0 ? { name, side: "joined", position: condition } : { name, side: "x", position };
  }

  /** The columns of the result when there is no `j`. */
  all(): NamedColumn[] {
    const columns = this.x.names.map((_, position) => this.inResult(position));
    if (!this.join) return columns;
    const { conditions, i } = this.join;
    conditions.forEach((each, position) => {
      const isRepeat = conditions.findIndex(({ x }) => x === each.x) < position;
      if (isRepeat) columns.push({ name: this.x.names[each.x], side: "joined", position });
    });
    i.names.forEach((name, position) => {
      if (conditions.some((each) => each.i === position)) return;
      columns.push({ name: this.x.names.includes(name) ? `i.${name}` : name, side: "i", position });
    });
    const names = uniqueNames(columns.map(({ name }) => name));
    return columns.map((column, k) => ({ ...column, name: names[k] }));
  }

  /** For suggestions and `ls()`. */
  names(): readonly string[] {
    return this.join ? [...new Set([...this.all().map(({ name }) => name), ...this.join.i.names])] : this.x.names;
  }

  /** The whole column, before any rows are chosen. */
  whole({ side, position }: ColumnRef): Vector {
    if (side === "x") return this.x.columns[position];
    const { i, conditions } = this.join as Join;
    return i.columns[side === "i" ? position : conditions[position].i];
  }

  private findIn(side: "x" | "i", name: string): ColumnRef | undefined {
    const position = (side === "x" ? this.x : (this.join as Join).i).names.indexOf(name);
    return position < 0 ? undefined : { side, position };
  }
}
