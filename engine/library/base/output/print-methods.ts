import { NO_ARGUMENTS } from "../../../language/arguments.ts";
import { callBuiltin, callGeneric } from "../../../language/call.ts";
import { Environment } from "../../../language/environment.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { environmentText } from "../../../print/code-lines.ts";
import { spellElements } from "../../../print/elements.ts";
import { frameLines } from "../../../print/frame-text.ts";
import { printDefault, printValue } from "../../../print/print-value.ts";
import { printLines } from "../../../print/style.ts";
import { align } from "../../../print/width.ts";
import { keepShape, setClass, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { passedOn } from "../../pass-on.ts";
import { textOf } from "../../text-of.ts";
import { PRINT_PARAMETERS, styleFrom } from "./print.ts";

const { digits, quote, right, max, "na.print": naPrint, "print.gap": gap, width } = PRINT_PARAMETERS;

export function withoutClass<V extends RValue>(value: V, className: string): V {
  return setClass(value.withAttributes(value.attributes), ...value.classes().filter((each) => each !== className));
}

export const builtins: Definitions = [
  defineMethod(
    "print",
    "data.frame",
    { x: arg.frame, "...": arg.unusedDots, ...PRINT_PARAMETERS, "row.names": arg.atomic.optional },
    ({ x, "row.names": wanted, ...given }) => {
      const isFlag = !wanted || wanted instanceof LogicalVector;
      if (!isFlag && wanted.length !== rowCountOf(x)) {
        throw new RError(`\`row.names\` in print() has ${wanted.length} names for ${rowCountOf(x)} rows`);
      }
      const rowNames = !isFlag ? textOf(wanted) : wanted && !asLogical(wanted).get(0) ? null : rowNamesOf(x);
      const style = styleFrom(given, { quote: false, right: true, passed: passedOn({ digits: given.digits }) });
      printLines(frameLines(x, rowNames, style));
      return invisible(x);
    },
  ),

  defineMethod(
    "print",
    "table",
    {
      x: arg.vector,
      digits,
      quote,
      "na.print": naPrint,
      "zero.print": arg.text.or("0"),
      right,
      justify: arg.choice("none", "left", "right", "centre"),
      "...": arg.unusedDots,
      "print.gap": gap,
      max,
      width,
    },
    ({ x, "zero.print": zeroText, justify, ...given }) => {
      const extents = x.dimensions() ?? [x.length];
      const isText = x instanceof CharacterVector;
      const style = styleFrom(given, { quote: false, right: !isText, naText: "" });
      if (extents.includes(0)) printLines([`< table of extent ${extents.join(" x ")} >`]);
      else {
        const spelled = spellElements(x, style).map((text, i) =>
          x.get(i) === 0 && zeroText !== "0" ? zeroText : text,
        );
        const texts = align(spelled, isText ? justify : "right");
        printDefault(
          keepShape(
            CharacterVector.build(x.length, (i) => (x.isMissing(i) ? null : texts[i])),
            x,
          ),
          style,
        );
      }
      return invisible(x);
    },
  ),

  define("noquote", { obj: arg.value, right: arg.flag.or(false) }, ({ obj, right }) => {
    if (obj.inherits("noquote")) return obj;
    const classes = CharacterVector.from([...obj.classes(), "noquote"]);
    return obj.withAttribute("class", right ? setNames(classes, [...obj.classes().map(() => ""), "right"]) : classes);
  }),

  defineMethod("print", "noquote", { x: arg.value, quote, right, "...": arg.dots }, ({ x, "...": rest, ...given }) => {
    const right = given.right ?? x.attribute("class")?.nameList()?.includes("right");
    callGeneric("print", withoutClass(x, "noquote"), passedOn({ quote: given.quote ?? false, right }, rest));
    return invisible(x);
  }),

  defineMethod("c", "noquote", { "...": arg.dots }, ({ "...": { values, names } }) =>
    setClass(
      callBuiltin(
        "c",
        values.map((value) => withoutClass(value, "noquote")),
        names,
      ),
      "noquote",
    ),
  ),

  defineMethod(
    "print",
    "rle",
    { x: arg.list, digits: arg.notSupported, prefix: arg.text.only(""), "...": arg.unusedDots },
    ({ x }) => {
      printLines(["Run Length Encoding"]);
      for (const name of ["lengths", "values"]) {
        session().write(`  ${name.padEnd(7)}:`);
        callGeneric("str", x.field(name) ?? NULL, NO_ARGUMENTS);
      }
      return invisible(x);
    },
  ),

  defineMethod("print", "AsIs", { x: arg.value, "...": arg.dots }, ({ x, "...": rest }) => {
    callGeneric("print", withoutClass(x, "AsIs"), passedOn({}, rest));
    return invisible(x);
  }),

  defineMethod("print", "listof", { x: arg.list, "...": arg.dots }, ({ x, "...": rest }) => {
    x.items.forEach((item, i) => {
      printLines([`${x.nameList()?.[i] || `Component ${i + 1}`} :`]);
      callGeneric("print", item, passedOn({}, rest));
      printLines([""]);
    });
    return invisible(x);
  }),

  defineMethod(
    "print",
    "formula",
    { x: arg.value, showEnv: arg.flag.optional, "...": arg.unusedDots },
    ({ x, showEnv }) => {
      const home = x.attribute(".Environment");
      printValue(x.withAttribute(".Environment", null).setAttribute("class", null));
      if (home instanceof Environment && (showEnv ?? home !== session().global)) printLines([environmentText(home)]);
      return invisible(x);
    },
  ),
];
