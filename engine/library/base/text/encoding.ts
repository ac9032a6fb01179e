import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { unsupported } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { isAscii } from "./code-points.ts";
import { bytesAsDeclared, encodingNamed } from "./iconv.ts";

// All text is valid UTF-8 here, so there is little to declare or to check.

export const builtins: Definitions = [
  define("enc2utf8", { x: arg.onlyTexts }, ({ x }) => x),
  define("enc2native", { x: arg.onlyTexts }, ({ x }) => x),
  define("validUTF8", { x: arg.onlyTexts }, ({ x }) => LogicalVector.build(x.length, () => true)),
  define("validEnc", { x: arg.onlyTexts }, ({ x }) => LogicalVector.build(x.length, () => true)),
  define("Encoding", { x: arg.onlyTexts }, ({ x }) =>
    perDistinctText(x, (distinct) =>
      CharacterVector.build(distinct.length, (i) => (isAscii(distinct.get(i) ?? "") ? "unknown" : "UTF-8")),
    ),
  ),
  define("Encoding<-", { x: arg.onlyTexts, value: arg.onlyTexts }, ({ x, value }) => {
    const declared = value.toStrings();
    if (declared.includes("bytes")) throw unsupported('the encoding "bytes"');
    if (!declared.includes("latin1")) return x;
    const { decode } = encodingNamed("latin1");
    const reread = (text: Text, i: number): Text =>
      text !== null && declared[i % declared.length] === "latin1" ? decode(bytesAsDeclared(text, "latin1")) : text;
    return keepAttributes(CharacterVector.from(x.toArray().map(reread)), x);
  }),
];
