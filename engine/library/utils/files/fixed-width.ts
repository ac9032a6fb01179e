import { callBuiltin } from "../../../language/call.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Joins the fields on their way to read.table(). No text file has it. */
const UNIT_SEPARATOR = "\x1f";

export const builtins: Definitions = [
  define(
    "read.fwf",
    {
      file: arg.value,
      widths: arg.integers,
      header: arg.flag.or(false),
      sep: arg.text.or("\t"),
      skip: arg.count.or(0),
      n: arg.integer.or(-1),
      "...": arg.dots,
    },
    ({ file, widths, header, sep, skip, n, "...": { values, names } }) => {
      if (widths.hasMissing()) throw new RError("`widths` in read.fwf() cannot be NA");
      const lines = textOf(callBuiltin("readLines", [file]));
      const fieldsOf = (line: string): string[] => {
        const characters = Array.from(line);
        return Array.from(widths.values).flatMap((width) => {
          const field = characters.splice(0, Math.abs(width)).join("");
          return width < 0 ? [] : [field || "NA"];
        });
      };
      const available = Math.max(0, lines.length - skip);
      const text = CharacterVector.build(n < 0 ? available : Math.min(available, n + Number(header)), (i) => {
        const line = lines.get(skip + i) ?? "";
        return (header && i === 0 ? line.split(sep) : fieldsOf(line)).join(UNIT_SEPARATOR);
      });
      return callBuiltin(
        "read.table",
        [text, LogicalVector.of(header), CharacterVector.of(UNIT_SEPARATOR), CharacterVector.of(""), ...values],
        ["text", "header", "sep", "quote", ...(names ?? values.map(() => ""))],
      );
    },
  ),
];
