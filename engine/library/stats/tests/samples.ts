import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { session } from "../../../language/session.ts";
import { RError } from "../../../vector/errors.ts";
import type { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { NULL } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, withoutUnusedLevels } from "../../base/factors/encode.ts";
import type { ArgumentsOf } from "../../define.ts";
import type * as arg from "../../parameters.ts";
import { columnName, FRAME_REQUEST, modelFrame } from "../models/model-frame.ts";
import { formulaArgument, termsOf } from "../models/terms.ts";

/** The two vectors without the places where either has NA. */
export function completePairs(x: RValue, y: RValue): readonly Vector[] {
  if (x.length !== y.length) throw new RError(`the two vectors must be of one length, not ${x.length} and ${y.length}`);
  return modelFrame([x, y], session().global, { data: NULL, "na.action": "na.omit" }).columns;
}

/** A sample for each group, under the group's name. */
export function splitSamples(values: RValue, grouping: RValue): ListVector {
  if (values.length !== grouping.length)
    throw new RError(`there are ${values.length} values, but groups for ${grouping.length}`);
  return callBuiltin("split", [values, withoutUnusedLevels(asFactor(grouping))]) as ListVector;
}

export const BY_FORMULA = { formula: formulaArgument, ...FRAME_REQUEST };

/** The samples that `value ~ group` describes, and their name in a report. There must be `count`, if it is given. */
export function formulaSamples(
  given: ArgumentsOf<typeof BY_FORMULA>,
  owner: string,
  count?: number,
): [ListVector, string] {
  const { variables, hasResponse, environment } = termsOf(given.formula);
  if (!hasResponse || variables.length !== 2) throw new RError(`the formula of ${owner}() must be like value ~ group`);
  const [values, grouping] = modelFrame(variables, environment, given).columns;
  const samples = splitSamples(values, grouping);
  if (samples.length !== (count ?? samples.length))
    throw new RError(`${owner}() compares ${count} groups, and \`${columnName(variables[1])}\` has ${samples.length}`);
  return [samples, variables.map(columnName).join(" by ")];
}

export function samplesName(...samples: (arg.Lazy | undefined)[]): string {
  return samples
    .flatMap((sample) => (sample && sample.force() !== NULL ? [deparseLine(sample.expression)] : []))
    .join(" and ");
}
