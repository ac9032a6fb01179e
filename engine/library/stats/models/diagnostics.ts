import type { Builtin } from "../../../language/functions.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import { designColumns } from "./design.ts";
import { type LinearFit, linearFit, padded } from "./fit.ts";

function hatValues(fit: LinearFit): Float64Array {
  const { frame } = fit;
  return fit.weighted(fit.weighted(fit.leverages(designColumns(fit.terms, frame), frame.rowCount)));
}

/** A diagnostic that is computed for each row from its standardised residual and its leverage. */
function diagnostic(
  name: string,
  compute: (standardised: number, leverage: number, fit: LinearFit) => number,
): Builtin {
  return defineGeneric(name, { model: linearFit }, ({ model: fit }) => {
    const residuals = fit.weighted(fit.numbers("residuals"));
    const { variance } = fit;
    const values = hatValues(fit).map((leverage, i) =>
      compute(residuals[i] / Math.sqrt(variance * (1 - leverage)), leverage, fit),
    );
    return padded(keepShape(new DoubleVector(values), fit.field("residuals")), fit.object);
  });
}

export const builtins: Definitions = [
  diagnostic("hatvalues", (_, leverage) => leverage),
  diagnostic("rstandard", (standardised) => standardised),
  diagnostic(
    "rstudent",
    (standardised, _, { residualDf: df }) => standardised * Math.sqrt((df - 1) / (df - standardised ** 2)),
  ),
  diagnostic(
    "cooks.distance",
    (standardised, leverage, fit) => (standardised ** 2 * leverage) / (1 - leverage) / (fit.count - fit.residualDf),
  ),
];
