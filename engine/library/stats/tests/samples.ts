import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import type { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { asFactor, withoutUnusedLevels } from "../../base/factors/encode.ts";
import type { ArgumentsOf } from "../../define.ts";
import { presentValues } from "../describe/quantile.ts";
import { columnName, FRAME_REQUEST, modelFrame } from "../models/model-frame.ts";
import { formulaArgument, termsOf } from "../models/terms.ts";

/** The values of a sample that are not NA. */
export function sampleValues(sample: RValue, owner: string): Float64Array {
  if (!isNumberLike(sample) || isFactor(sample)) throw new RError(`${owner}() needs numbers, not ${describe(sample)}`);
  const values = presentValues(asDouble(sample));
  if (values.length === 0) throw new RError(`a sample in ${owner}() has no values`);
  return values;
}

export function splitSamples(values: RValue, grouping: RValue): readonly RValue[] {
  return (callBuiltin("split", [values, withoutUnusedLevels(asFactor(grouping))]) as ListVector).items;
}

export const BY_FORMULA = { formula: formulaArgument, ...FRAME_REQUEST };

/** The samples that `value ~ group` describes, and their name in a report. There must be `count`, if it is given. */
export function formulaSamples(
  given: ArgumentsOf<typeof BY_FORMULA>,
  owner: string,
  count?: number,
): [readonly RValue[], string] {
  const { variables, hasResponse, environment } = termsOf(given.formula);
  if (!hasResponse || variables.length !== 2) throw new RError(`the formula of ${owner}() must be like value ~ group`);
  const [values, grouping] = modelFrame(variables, environment, given).columns;
  const samples = splitSamples(values, grouping);
  if (samples.length !== (count ?? samples.length))
    throw new RError(`${owner}() compares ${count} groups, and \`${columnName(variables[1])}\` has ${samples.length}`);
  return [samples, variables.map(columnName).join(" by ")];
}

export const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);
