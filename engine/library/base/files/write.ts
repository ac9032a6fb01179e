import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

export const builtins: Definitions = [
  define(
    "write",
    {
      x: arg.vector,
      file: arg.value.or(CharacterVector.of("data"), '"data"'),
      ncolumns: arg.count.defaulting("if (is.character(x)) 1 else 5"),
      append: arg.flag.or(false),
      sep: arg.text.or(" "),
    },
    ({ x, file, ncolumns = x instanceof CharacterVector ? 1 : 5, append, sep }) => {
      if (ncolumns === 0) throw new RError("`ncolumns` in write() must be 1 or more");
      const separators = CharacterVector.build(ncolumns, (i) => (i + 1 < ncolumns ? sep : "\n"));
      return invisible(
        callBuiltin("cat", [x, file, separators, LogicalVector.of(append)], ["", "file", "sep", "append"]),
      );
    },
  ),
];
