import { asInteger64 } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import type { RValue } from "../../../vector/value.ts";

interface Request {
  readonly from: RValue | undefined;
  readonly to: RValue | undefined;
  readonly by: RValue | undefined;
}

/** `seq` between 64-bit integers, which doubles would round. */
export function sequence64({ from, to, by }: Request, length: number | undefined): Integer64Vector {
  const [first, last, given] = [from, to, by].map((value) => {
    const whole = value && (value.length === 1 ? asInteger64(value).get(0) : null);
    if (whole === null) throw new RError("`from`, `to` and `by` in seq() must be single numbers, not NA");
    return whole;
  });
  if (first === undefined || last === undefined) {
    if (length === undefined) throw new RError("seq() of 64-bit integers needs both ends, or one end and `length.out`");
    const start = first ?? (last as bigint) - BigInt(length - 1) * (given ?? 1n);
    return Integer64Vector.build(length, (i) => start + BigInt(i) * (given ?? 1n));
  }
  if (length !== undefined) throw unsupported("seq() of 64-bit integers with both ends and `length.out`");
  const step = given ?? (last < first ? -1n : 1n);
  if (step === 0n || (last - first) * step < 0n) throw new RError("`by` in seq() must lead from `from` to `to`");
  return Integer64Vector.build(Number((last - first) / step) + 1, (i) => first + BigInt(i) * step);
}
