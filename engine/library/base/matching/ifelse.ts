import { choose } from "../../../kernel/elementwise/choose.kernel.ts";
import { fitted } from "../../../kernel/elementwise/operands.ts";
import { describe } from "../../../language/describe.ts";
import { keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { asLogical, coerce, commonType } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { isAtomic } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { compact } from "../time/kinds.ts";

function branch(name: string, code: arg.Lazy, length: number): Vector {
  const value = compact(code.force());
  if (value instanceof Vector && value.length > 0) return fitted(value, length);
  if (value instanceof Vector) return value.blank(1);
  throw new RError(
    `\`${name}\` in ifelse() must be a vector, not ${describe(value)}: \`if\` and \`else\` choose any value`,
  );
}

export const builtins: Definitions = [
  // A branch that no element takes is not evaluated, and has no say in the result's type.
  define("ifelse", { test: arg.vector, yes: arg.lazy, no: arg.lazy }, (given) => {
    const test = asLogical(given.test);
    const yes = test.values.includes(1) ? branch("yes", given.yes, test.length) : NA;
    const no = test.values.includes(0) ? branch("no", given.no, test.length) : NA;
    const type = commonType(yes.type, no.type);
    const result = choose(test, coerce(yes, type), coerce(no, type));
    return (isAtomic(given.test) && !isFactor(given.test) ? keepAttributes : keepShape)(result, given.test);
  }),
];
