import { callBuiltin } from "../../../language/call.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { warn } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { parseFields, withMissing } from "../../base/files/text-fields.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Logical, integer or double if all the texts are, and otherwise text or a factor. */
export function narrowestType(texts: CharacterVector, dec: string, asIs: boolean): RValue {
  // Unasked, R takes only the capital spellings for logical.
  const { codes, dictionary } = texts.coded();
  const otherSpellings = ["true", "false", "True", "False"].map((word) => dictionary.find(word));
  const mayBeLogical = !otherSpellings.some((code) => code >= 0 && codes.includes(code));
  for (const type of mayBeLogical ? (["logical", "integer", "double"] as const) : (["integer", "double"] as const)) {
    const values = parseFields(texts, type, dec);
    if (typeof values !== "string") return values;
  }
  return asIs ? texts : callBuiltin("factor", [texts]);
}

export const builtins: Definitions = [
  defineGeneric(
    "type.convert",
    {
      x: arg.vector,
      "na.strings": arg.texts.or(CharacterVector.of("NA"), '"NA"'),
      "as.is": arg.flag.optional,
      dec: arg.text.or("."),
      numerals: arg.text.only("allow.loss"),
      tryLogical: arg.flag.only(true),
    },
    ({ x, "na.strings": missingTexts, "as.is": asIs, dec }) => {
      if (asIs === undefined) warn("type.convert() was not given `as.is`, and keeps text as text");
      const convert = (value: RValue): RValue => {
        if (!(value instanceof ListVector)) {
          const texts = withMissing(textOf(value).bare(), missingTexts.toStrings());
          const converted = narrowestType(texts, dec, asIs ?? true);
          return keepShape(converted.withAttributes(converted.attributes), value);
        }
        const list = new ListVector(value.items.map(convert));
        list.attributes = value.attributes;
        return list;
      };
      return convert(x);
    },
  ),
];
