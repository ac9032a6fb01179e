import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  define("file_ext", { x: arg.texts }, ({ x }) =>
    mapText(x, CharacterVector, (path) => /\.([\p{L}\p{Nd}]+)$/u.exec(path)?.[1] ?? ""),
  ),
  define("file_path_sans_ext", { x: arg.texts, compression: arg.flag.or(false) }, ({ x, compression }) =>
    mapText(x, CharacterVector, (path) =>
      (compression ? path.replace(/\.(gz|bz2|xz)$/, "") : path).replace(/(?<=[^.])\.[\p{L}\p{Nd}]+$/u, ""),
    ),
  ),
];
