import { rowsWhere } from "../../../table/rows.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { checkInterruptAt } from "../../../vector/interrupt.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

function harmonic(n: number): number {
  let sum = 0;
  for (let k = 1; k <= n; k++) {
    checkInterruptAt(k);
    sum += 1 / k;
  }
  return sum;
}

const method = arg.choice("holm", "hochberg", "hommel", "bonferroni", "BH", "BY", "fdr", "none");
type Method = ReturnType<typeof method.read>;

/** What multiplies the p-value of each rank, from 1, among `n`. */
function multiplier(chosen: Method, n: number): (rank: number) => number {
  if (chosen === "hommel") throw unsupported('`method = "hommel"` in p.adjust()');
  if (chosen === "holm" || chosen === "hochberg") return (rank) => n + 1 - rank;
  if (chosen === "bonferroni") return () => n;
  const scale = chosen === "BY" ? harmonic(n) * n : n;
  return (rank) => scale / rank;
}

export const builtins: Definitions = [
  define("p.adjust", { p: arg.numbers, method, n: arg.count.defaulting("length(p)") }, ({ p, method: chosen, n }) => {
    if (chosen === "none") return p;
    const rows = rowsWhere(p.length, (i) => !p.isMissing(i));
    rows.sort((a, b) => p.values[a] - p.values[b]);
    if (n !== undefined && n < rows.length) throw new RError(`\`n\` cannot be less than the ${rows.length} p-values`);
    const factorAt = multiplier(chosen, n ?? rows.length);
    const adjusted = Float64Array.from(rows, (row, k) => Math.min(1, factorAt(k + 1) * p.values[row]));
    // The adjusted values keep the order of the originals: Holm's raises later ones, and the others lower earlier ones.
    if (chosen === "holm") for (let k = 1; k < rows.length; k++) adjusted[k] = Math.max(adjusted[k], adjusted[k - 1]);
    else for (let k = rows.length - 2; k >= 0; k--) adjusted[k] = Math.min(adjusted[k], adjusted[k + 1]);
    const result = p.slice(0, p.length);
    result.put(rows, new DoubleVector(adjusted));
    return result.setAttribute("names", p.names());
  }),
];
