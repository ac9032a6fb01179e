import { callBuiltin } from "../../language/call.ts";
import { deparse } from "../../language/deparse.ts";
import { type Builtin, isFunction } from "../../language/functions.ts";
import { MISSING } from "../../language/syntax.ts";
import { dimensionLabels } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { isFrame } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { FALSE } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { extentsOf } from "../base/arrays/dimensions.ts";
import { extractCells } from "../base/frames/extract.ts";
import { lengthOf } from "../base/vectors/length.ts";
import { type Definitions, defineGeneric } from "../define.ts";
import * as arg from "../parameters.ts";

/** A negative count says how many to leave out. As in R, a fraction rounds down at the start and up at the end. */
function endIndex(count: number, extent: number, atEnd: boolean): IntegerVector {
  const kept = (atEnd ? Math.ceil : Math.floor)(count < 0 ? Math.max(extent + count, 0) : Math.min(count, extent));
  return IntegerVector.sequence(atEnd ? extent - kept + 1 : 1, kept);
}

/** The last rows of a matrix without labels still show where they came from. */
function withNumbers(part: RValue, indices: readonly RValue[]): RValue {
  return indices.slice(0, 2).reduce((labelled, index, k) => {
    if (!(index instanceof IntegerVector) || dimensionLabels(part, k)) return labelled;
    const labels = [...index.values].map((number) => (k === 0 ? `[${number},]` : `[,${number}]`));
    const aligned = labels.map((label) => label.padStart(labels[labels.length - 1].length));
    return callBuiltin(k === 0 ? "rownames<-" : "colnames<-", [labelled, CharacterVector.from(aligned)]);
  }, part);
}

function end(name: string, atEnd: boolean): Builtin {
  const signature = {
    x: arg.value,
    n: arg.numbers.optional,
    keepnums: arg.flag.or(atEnd),
    addrownums: arg.notSupported,
    "...": arg.unusedDots,
  };
  return defineGeneric(name, signature, ({ x: given, n, keepnums }) => {
    const x = isFunction(given) ? CharacterVector.from(deparse(given)) : given;
    const counts = n ? [...n.values] : [6];
    const extents = extentsOf(x) ?? [lengthOf(x)];
    if (counts.length > extents.length || counts.every(Number.isNaN)) {
      throw new RError(`\`n\` in ${name}() must be a number, or one for each dimension`);
    }
    const indices = extents.map((extent, k) =>
      Number.isNaN(counts[k] ?? NaN) ? MISSING : endIndex(counts[k], extent, atEnd),
    );
    if (isFrame(x)) return extractCells(x, indices[0], indices[1], false);
    if (!x.attribute("dim")) return callBuiltin("[", [x, indices[0]]);
    const part = callBuiltin("[", [x, ...indices, FALSE], ["", ...indices.map(() => ""), "drop"]);
    return keepnums && indices.length > 1 ? withNumbers(part, indices) : part;
  });
}

export const builtins: Definitions = [end("head", false), end("tail", true)];
