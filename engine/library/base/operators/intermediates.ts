import { giveBack } from "../../../kernel/scratch.ts";
import { DOTS, RCall } from "../../../language/syntax.ts";
import { isNumberLike } from "../../../vector/coerce.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import type { Int32Vector } from "../../../vector/int32.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";

// In `a * b + c` only the call of `+` ever holds the product, so its memory can be used again at once.

const MIN_REUSED_LENGTH = 1 << 12;
const OPERATORS = new Set("( + - * / ^ %% %/% == != < > <= >= & | !".split(" "));
const NONE: readonly Intermediate[] = [];

type Intermediate = DoubleVector | Int32Vector;

const madeByOperators = new WeakSet<RValue>();

/** The operands that nothing can read once the operator is done. */
export function intermediatesOf(operands: readonly RValue[], call: RCall): readonly Intermediate[] {
  if (operands.every(({ length }) => length < MIN_REUSED_LENGTH) || call.args.includes(DOTS)) return NONE;
  return operands.filter((operand, k): operand is Intermediate => {
    const code = call.args[k];
    const isOperation = code instanceof RCall && OPERATORS.has(code.calleeName ?? "");
    return isOperation && madeByOperators.has(operand) && operand.holders === 1 && !(operand as Vector).sharesStorage;
  });
}

/** Ends an operation: notes that its result is new, and gives back the memory that the result has not taken over. */
export function concluded<V extends Vector>(result: V, intermediates: readonly Intermediate[]): V {
  if (result.length < MIN_REUSED_LENGTH || !isNumberLike(result)) return result;
  madeByOperators.add(result);
  for (const { values } of intermediates) if (values !== result.values) giveBack(values);
  return result;
}
