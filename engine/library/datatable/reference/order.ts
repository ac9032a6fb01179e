import { gather } from "../../../kernel/moving/gather.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { orderableColumns, setOrder } from "../../../table/ordering.ts";
import type { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable, rowNamesOf } from "../../../vector/frame.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { directedColumns } from "../written-columns.ts";
import { changeFrame } from "./places.ts";

function orderBy(x: Table, columns: RValue, descending: readonly boolean[], naLast: boolean): void {
  const keys = orderableColumns(x, columnPositions(x, columns, "the order"), "order by");
  if (keys.length === 0) return;
  if (descending.length !== 1 && descending.length !== keys.length) {
    throw new RError(`\`order\` has ${descending.length} directions for ${keys.length} columns`);
  }
  const order = setOrder(
    x,
    keys.map((column, k) => ({ column, descending: descending[k % descending.length], naLast })),
  );
  if (order && !isDataTable(x.list)) {
    x.setAttribute("row.names", gather(rowNamesOf(x.list) as Vector, order));
  }
}

export const builtins: Definitions = [
  define("setorder", { x: arg.lazy, "...": arg.lazyDots, "na.last": arg.flag.or(false) }, (given) =>
    changeFrame(given.x, "setorder", (x) => {
      const { values } = given["..."];
      const columns = directedColumns(values, "setorder");
      const names = values.length === 0 ? x.names : columns.map(({ name }) => name);
      const descending = names.map((_, k) => columns[k]?.direction === -1);
      orderBy(x, CharacterVector.from(names), descending, given["na.last"]);
    }),
  ),
  define(
    "setorderv",
    { x: arg.lazy, cols: arg.value.optional, order: arg.numbers.optional, "na.last": arg.flag.or(false) },
    (given) =>
      changeFrame(given.x, "setorderv", (x) => {
        const directions = given.order?.toArray() ?? [1];
        if (directions.some((direction) => direction !== 1 && direction !== -1))
          throw new RError("`order` must be 1 for ascending or -1 for descending");
        orderBy(
          x,
          given.cols ?? CharacterVector.from(x.names),
          directions.map((direction) => direction === -1),
          given["na.last"],
        );
      }),
  ),
];
