import type { NamedArrays } from "./messages.ts";
import type { Row } from "./public.d.ts";

export function rowsOf({ names, columns, rowCount }: NamedArrays): Row[] {
  // A copy of this owns every key already, so that assigning to `__proto__` sets a property like any other.
  const blank: Row = Object.fromEntries(names.map((key) => [key, null]));
  return Array.from({ length: rowCount }, (_, i) => {
    const row = { ...blank };
    for (let k = 0; k < names.length; k++) row[names[k]] = columns[k][i];
    return row;
  });
}
