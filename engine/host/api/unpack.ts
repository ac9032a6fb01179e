import { bytesSource } from "../../io/files.ts";
import { tableOfColumns } from "../../io/named-columns.ts";
import { columnarFormats } from "../../io/on-demand.ts";
import { symbol } from "../../language/syntax.ts";
import { makeTable } from "../../table/table.ts";
import { setNames } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { resized } from "../../vector/memory.ts";
import { makeTimes } from "../../vector/time.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Packed } from "./messages.ts";

/** The R value of a packed one. `resized` moves numbers to memory that the pool's threads can reach. */
export function unpack(packed: Packed): RValue {
  switch (packed.type) {
    case "null":
      return NULL;
    case "logical":
      return new LogicalVector(resized(packed.values));
    case "integer":
      return new IntegerVector(resized(packed.values));
    case "double":
      return new DoubleVector(resized(packed.values));
    case "time":
      return makeTimes(new DoubleVector(resized(packed.values)), "UTC");
    case "integer64":
      return new Integer64Vector(resized(packed.values));
    case "character":
      return CharacterVector.from(packed.values);
    case "list": {
      const list = new ListVector(packed.items.map(unpack));
      return packed.names ? setNames(list, packed.names) : list;
    }
    case "table":
      return makeTable(packed.columns.map(unpack), packed.names);
    case "arrow": {
      const { readArrow } = columnarFormats.get();
      return tableOfColumns(readArrow(bytesSource(packed.bytes), "the table's bytes", (names) => [...names.keys()]));
    }
    case "name":
      return symbol(packed.text);
  }
}
