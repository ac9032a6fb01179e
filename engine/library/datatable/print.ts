import { withDefaults } from "../../language/arguments.ts";
import { callGeneric } from "../../language/call.ts";
import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { formatted } from "../../print/format.ts";
import { printLines } from "../../print/style.ts";
import { formatColumn, formatListItem } from "../../print/table-cells.ts";
import { type TableStyle, tableLines } from "../../print/table-lines.ts";
import { setDimensions, textAttribute } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter } from "../../vector/coerce.ts";
import { concatenate, recycle } from "../../vector/combine.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { RError, warn } from "../../vector/errors.ts";
import { rowCountOf } from "../../vector/frame.ts";
import { NULL } from "../../vector/value.ts";
import { PRINT_PARAMETERS, styleFrom } from "../base/output/print.ts";
import { type Definitions, defineGeneric, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { passedOn } from "../pass-on.ts";

const HEADERS = ["auto", "top", "none"] as const;

function headerChoice(given: string | undefined): TableStyle["header"] {
  const wanted = given ?? session().scalarOption("datatable.print.colnames", "auto");
  const header = HEADERS.find((each) => each === wanted);
  if (header) return header;
  throw new RError(`\`col.names\` in print() must be "auto", "top" or "none", not ${JSON.stringify(wanted)}`);
}

const flagOption = (name: string, fallback: boolean): boolean => session().scalarOption(`datatable.${name}`, fallback);

export const builtins: Definitions = [
  defineMethod(
    "print",
    "data.table",
    {
      x: arg.frame,
      topn: arg.integer.defaulting("5"),
      nrows: arg.integer.defaulting("100"),
      class: arg.flag.defaulting("TRUE"),
      "row.names": arg.flag.defaulting("TRUE"),
      "col.names": arg.text.defaulting('"auto"'),
      "print.keys": arg.flag.defaulting("TRUE"),
      "trunc.cols": arg.flag.defaulting("FALSE"),
      "show.indices": arg.flag.defaulting("FALSE"),
      quote: PRINT_PARAMETERS.quote,
      "na.print": PRINT_PARAMETERS["na.print"],
      timezone: arg.flag.defaulting("FALSE"),
      "...": arg.dots,
    },
    (given) => {
      const { x, topn, quote, timezone } = given;
      const maxRows = given.nrows ?? session().scalarOption("datatable.print.nrows", 100);
      const header = headerChoice(given["col.names"]);
      const showsTypes = given.class ?? flagOption("print.class", true);
      if (header === "none" && showsTypes) warn('with col.names = "none" the column classes are not shown either');
      if (maxRows <= 0) return invisible(x);
      const passed = passedOn({ timezone }, given["..."]);
      const style: TableStyle = {
        ...styleFrom({ quote, "na.print": given["na.print"] }, { quote: false, passed }),
        endRows: Math.max(1, topn ?? session().scalarOption("datatable.print.topn", 5)),
        maxRows: topn === undefined ? maxRows : 0,
        showsTypes,
        showsRowNumbers: given["row.names"] ?? flagOption("print.rownames", true),
        header,
        showsKeys: given["print.keys"] ?? flagOption("print.keys", true),
        showsIndices: given["show.indices"] ?? flagOption("show.indices", false),
        cutsColumns: given["trunc.cols"] ?? flagOption("print.trunc.cols", false),
      };
      printLines(tableLines(x, style));
      return invisible(x);
    },
  ),

  defineMethod("format", "data.table", { x: arg.frame, "...": arg.dots }, ({ x, "...": rest }) => {
    if (x.length === 0) return NULL;
    const passed = withDefaults(passedOn({}, rest), { justify: CharacterVector.of("none") });
    const rowCount = rowCountOf(x);
    const columns = x.items.map((column) => recycle(asCharacter(callGeneric("format_col", column, passed)), rowCount));
    return setDimensions(concatenate(columns), [rowCount, x.length], [null, x.names()]);
  }),

  defineGeneric(
    "format_col",
    { x: arg.value, "...": arg.dots, timezone: arg.flag.or(false) },
    ({ x, "...": rest, timezone }) => {
      const zone = timezone && x.inherits("POSIXct") ? textAttribute(x, "tzone") : null;
      if (!zone) return formatColumn(x, passedOn({}, rest));
      return mapText(formatted(x, passedOn({}, rest)), CharacterVector, (time) => `${time} ${zone}`);
    },
  ),

  defineGeneric("format_list_item", { x: arg.value, "...": arg.dots }, ({ x, "...": rest }) =>
    CharacterVector.of(formatListItem(x, passedOn({}, rest))),
  ),
];
