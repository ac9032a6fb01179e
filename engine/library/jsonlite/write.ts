import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { printLines } from "../../print/style.ts";
import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { isNumberLike } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { isFrame, rowsIn } from "../../vector/frame.ts";
import { isAtomic } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { handleOf, STDOUT } from "../base/files/connection.ts";
import { type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { ENCODING, type Encoding, encode } from "./encode.ts";
import { type Block, layoutOf, render } from "./layout.ts";

const MAX_INDENT = 100;

const pretty = arg
  .parameter<boolean | number>("TRUE, FALSE or a number of spaces", (given) =>
    isNumberLike(given) && given.length === 1 ? (given.get(0) ?? undefined) : undefined,
  )
  .or(false);

/** With a number of spaces, even a plain vector takes a line for each element. */
function jsonOf(x: RValue, options: Encoding & { pretty: boolean | number }): string {
  const text = render(encode(x, options), options.pretty === true ? "  " : null);
  return typeof options.pretty === "number" ? prettified(text, Math.abs(options.pretty)) : text;
}

function prettified(text: string, indent: number): string {
  if (!(indent <= MAX_INDENT)) throw new RError(`JSON can be indented by at most ${MAX_INDENT} spaces`);
  return `${render(layoutOf(text), " ".repeat(indent))}\n`;
}

const jsonText = (text: string): CharacterVector => setClass(CharacterVector.of(text), "json");

function writeLines(destination: RValue, lines: readonly string[]): RValue {
  return invisible(callBuiltin("writeLines", [CharacterVector.from(lines), destination]));
}

export const builtins: Definitions = [
  define("toJSON", { x: arg.value, ...ENCODING, pretty }, (given) => jsonText(jsonOf(given.x, given))),

  define("write_json", { x: arg.value, path: arg.value, ...ENCODING, pretty }, (given) =>
    writeLines(given.path, [jsonOf(given.x, given)]),
  ),

  // `pagesize` only sets how much jsonlite holds in memory at a time.
  define(
    "stream_out",
    {
      x: arg.frame,
      con: arg.value.defaulting("stdout()"),
      pagesize: arg.count.or(500),
      verbose: arg.flag.or(true),
      prefix: arg.text.or(""),
      ...ENCODING,
    },
    (given) => {
      const { items } = encode(given.x, given) as Block;
      if (given.verbose) session().host.message(`Wrote ${items.length} records.\n`);
      return writeLines(
        given.con ?? handleOf(STDOUT),
        items.map((item) => given.prefix + render(item, null)),
      );
    },
  ),

  define("unbox", { x: arg.value }, ({ x }) => {
    if (x === NULL) return x;
    if (rowsIn(x) !== 1 || !(isAtomic(x) || isFrame(x)))
      throw new RError(`unbox() takes a single value or row, not ${describe(x)}`);
    return x.withAttribute("class", CharacterVector.from(["scalar", ...x.classes()]));
  }),

  define("prettify", { txt: arg.texts, indent: arg.count.or(4) }, ({ txt, indent }) =>
    jsonText(prettified(txt.toStrings().join("\n"), indent)),
  ),
  define("minify", { txt: arg.texts }, ({ txt }) => jsonText(render(layoutOf(txt.toStrings().join("\n")), null))),

  defineMethod("print", "json", { x: arg.texts, "...": arg.unusedDots }, ({ x }) => {
    printLines([`${x.toStrings().join(" ")} `]);
    return invisible(x);
  }),
];
