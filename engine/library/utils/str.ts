import { invisible } from "../../language/visibility.ts";
import { printOutline } from "../../print/outline/outline.ts";
import { lineWidth, printLines } from "../../print/style.ts";
import { displayWidth, trimToWidth } from "../../print/width.ts";
import { unsupported } from "../../vector/errors.ts";
import { NULL } from "../../vector/value.ts";
import { captured } from "../base/output/sink.ts";
import { type Definitions, defineGeneric } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  defineGeneric(
    "str",
    {
      object: arg.value,
      "max.level": arg.numbers.nullable,
      "vec.len": arg.number.nullable,
      "digits.d": arg.count.or(3),
      "nchar.max": arg.integer.or(128),
      "give.attr": arg.flag.or(true),
      "give.head": arg.flag.or(true),
      "give.length": arg.flag.nullable,
      width: arg.count.optional,
      "nest.lev": arg.count.or(0),
      "indent.str": arg.text.optional,
      "comp.str": arg.text.or("$ "),
      "no.list": arg.flag.or(false),
      "strict.width": arg.choice("no", "cut", "wrap"),
      formatNum: arg.notSupported,
      "list.len": arg.integer.or(99),
      "deparse.lines": arg.notSupported,
      "...": arg.unusedDots,
    },
    (given) => {
      const { object, width = lineWidth(), "nest.lev": level } = given;
      if (given["strict.width"] === "wrap") throw unsupported('`strict.width = "wrap"` in str()');
      const print = (): void =>
        printOutline(object, {
          maxLevel: given["max.level"]?.get(0) ?? Infinity,
          elementCount: given["vec.len"],
          digits: Math.max(given["digits.d"], 1),
          maxCharacters: given["nchar.max"],
          maxItems: given["list.len"],
          showsAttributes: given["give.attr"],
          showsType: given["give.head"],
          showsLength: given["give.length"],
          showsListHeading: !given["no.list"],
          width,
          level,
          indent: given["indent.str"] ?? ` ${".. ".repeat(level)}`,
          itemMark: given["comp.str"],
        });
      if (given["strict.width"] === "no") print();
      else {
        const lines = captured("output", false, print).replace(/\n$/, "").split("\n");
        printLines(lines.map((line) => (displayWidth(line) > width ? `${trimToWidth(line, width - 2)}..` : line)));
      }
      return invisible(NULL);
    },
  ),
];
