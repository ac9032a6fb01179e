import type { Arguments } from "../language/arguments.ts";
import { callBuiltin, callGeneric } from "../language/call.ts";
import { deparseLine } from "../language/deparse.ts";
import { classOf, findMethod } from "../language/dispatch.ts";
import { session } from "../language/session.ts";
import { CharacterVector } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { mapText } from "../vector/distinct-text.ts";
import { isFrame, rowCountOf, rowsIn } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";

import { formatted } from "./format.ts";
import { displayWidth, trimToWidth } from "./width.ts";

const SHOWN_ELEMENTS = 6;

/** The default of `format_col`: a column of a data.table as text. */
export function formatColumn(column: RValue, passed: Arguments): CharacterVector {
  if (column.dimensions() || isFrame(column)) return CharacterVector.build(rowsIn(column), () => "<multi-column>");
  if (column instanceof ListVector) {
    const formatItem = (item: RValue): string =>
      column.type === "expression"
        ? deparseLine(item)
        : asCharacter(callGeneric("format_list_item", item, passed))
            .toStrings()
            .join(",");
    return shortened(CharacterVector.build(column.length, (i) => formatItem(column.items[i])));
  }

  return formatted(column instanceof CharacterVector && !column.hasClass() ? shortened(column) : column, passed);
}

/** The default of `format_list_item`: one cell of a list column. */
export function formatListItem(item: RValue, passed: Arguments): string {
  if (item === NULL) return "[NULL]";
  if (isFrame(item)) return `<${item.classes()[0]}[${rowCountOf(item)}x${item.length}]>`;
  if (isAtomic(item)) {
    const first = callBuiltin("head", [item, IntegerVector.of(SHOWN_ELEMENTS)]);
    const texts = formatted(first, passed).toStrings();
    return [...texts, ...(item.length > SHOWN_ELEMENTS ? [`...[${item.length}]`] : [])].join(",");
  }
  if (item.inherits("formula")) return deparseLine(item);
  const texts = findMethod("format", item.classes()) && formatted(item, passed).toStrings();
  return texts?.length === 1 ? texts[0] : `<${classOf(item)[0]}[${item.dimensions()?.join("x") ?? item.length}]>`;
}

/** Cuts long text as the option datatable.prettyprint.char asks. */
function shortened(texts: CharacterVector): CharacterVector {
  const limit = session().scalarOption("datatable.prettyprint.char", Infinity);
  if (limit === Infinity) return texts;
  return mapText(texts, CharacterVector, (text) => {
    const [width, count] = [displayWidth(text), [...text].length];
    const room = Math.max(0, limit) * (width > count ? 2 : 1);
    return Math.min(width, count) > limit ? `${trimToWidth(text, room)}...` : text;
  });
}
