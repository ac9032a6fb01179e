import { checkInterruptAt } from "../../../vector/interrupt.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import { sinPi, tanPi } from "./half-turns.ts";
import { mapNumbers, operand } from "./map-numbers.ts";

export const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** From here on the asymptotic series are good to the last bit. */
const ASYMPTOTIC = 10;
/** The Bernoulli numbers B2, B4, and so on. */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510, 43867 / 798];

const FACTORIALS = [1];
for (let n = 1n, product = 1n; n <= 170n; n++) {
  product *= n;
  FACTORIALS.push(Number(product));
}

/** The sum of `weight(k) * B2k / x^2k`. */
function bernoulliSeries(x: number, weight: (twiceK: number) => number): number {
  let sum = 0;
  for (let k = BERNOULLI.length; k > 0; k--) sum = (sum + BERNOULLI[k - 1] * weight(2 * k)) / (x * x);
  return sum;
}

/** What Stirling's formula lacks of `log(x!)`, for positive `x`. */
export function stirlingError(x: number): number {
  if (x < ASYMPTOTIC) return Math.log(gamma(x + 1) / (x ** x * Math.exp(-x) * Math.sqrt(2 * Math.PI * x)));
  return x === Infinity ? 0 : x * bernoulliSeries(x, (n) => 1 / (n * (n - 1)));
}

export function gamma(x: number): number {
  if (Number.isInteger(x)) return x <= 0 ? NaN : (FACTORIALS[x - 1] ?? Infinity);
  if (x < 0) return Math.PI / (sinPi(x) * gamma(1 - x));
  if (x > 172) return Infinity;
  let divisor = 1;
  let raised = x;
  for (; raised < ASYMPTOTIC; raised++) divisor *= raised;
  const halfPower = raised ** (raised / 2 - 0.25);
  return (
    (halfPower * Math.exp(-raised) * halfPower * Math.sqrt(2 * Math.PI) * Math.exp(stirlingError(raised))) / divisor
  );
}

export function logGamma(x: number): number {
  if (!Number.isFinite(x) || (x <= 0 && Number.isInteger(x))) return Infinity;
  if (Math.abs(x) <= ASYMPTOTIC) return Math.log(Math.abs(gamma(x)));
  if (x < 0) return Math.log(Math.PI / Math.abs(sinPi(x))) - logGamma(1 - x);
  return LOG_ROOT_TWO_PI + (x - 0.5) * Math.log(x) - x + stirlingError(x);
}

/** For large arguments the leading terms of the three logarithms are cancelled by algebra, not by subtraction. */
export function logBeta(a: number, b: number): number {
  const small = Math.min(a, b);
  const large = Math.max(a, b);
  if (small <= 0) return small < 0 ? NaN : Infinity;
  if (large === Infinity) return -Infinity;
  const sum = a + b;
  if (large < ASYMPTOTIC) return Math.log(gamma(small) * (gamma(large) / gamma(sum)));
  const ofLarge = (large - 0.5) * Math.log1p(-small / sum) + stirlingError(large) - stirlingError(sum);
  if (small < ASYMPTOTIC) return logGamma(small) + small - small * Math.log(sum) + ofLarge;
  return LOG_ROOT_TWO_PI + small * Math.log(small / sum) - 0.5 * Math.log(small) + stirlingError(small) + ofLarge;
}

function beta(a: number, b: number): number {
  return a > 0 && b > 0 && a + b < 171 ? (gamma(a) / gamma(a + b)) * gamma(b) : Math.exp(logBeta(a, b));
}

function digamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? NaN : digamma(1 - x) - Math.PI / tanPi(x) || digamma(1 - x);
  if (x < ASYMPTOTIC) return digamma(x + 1) - 1 / x;
  return Math.log(x) - 0.5 / x - bernoulliSeries(x, (n) => 1 / n);
}

function trigamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? Infinity : (Math.PI / sinPi(x)) ** 2 - trigamma(1 - x);
  if (x < ASYMPTOTIC) return trigamma(x + 1) + 1 / (x * x);
  return (1 + 0.5 / x + bernoulliSeries(x, () => 1)) / x;
}

export function choose(n: number, count: number): number {
  const whole = Number.isInteger(n);
  const k = whole && n >= 0 ? Math.min(Math.round(count), n - Math.round(count)) : Math.round(count);
  if (k < 0) return 0;
  if (k === Infinity) return NaN;
  // With more factors than this, the result overflows or the logarithms are as good.
  if (k > 1000 && n >= k) return Math.exp(logChoose(n, k));
  let product = 1;
  for (let j = 1; j <= k && Number.isFinite(product); j++) {
    checkInterruptAt(j);
    product = product < 1e290 ? (product * (n - j + 1)) / j : product * ((n - j + 1) / j);
  }
  return whole ? Math.round(product) : product;
}

function logChoose(n: number, count: number): number {
  const k = Math.round(count);
  if (k < 2 || n - k < 2) return Math.log(Math.abs(choose(n, k)));
  return -Math.log(n + 1) - logBeta(n - k + 1, k + 1);
}

export const builtins: Definitions = [
  ...Object.entries({ gamma, lgamma: logGamma, digamma, trigamma }).map(([name, compute]) =>
    defineGeneric(name, { x: operand }, ({ x }) => mapNumbers(name, [x], compute), "Math"),
  ),
  define("factorial", { x: operand }, ({ x }) => mapNumbers("factorial", [x], (n) => gamma(n + 1))),
  define("lfactorial", { x: operand }, ({ x }) => mapNumbers("lfactorial", [x], (n) => logGamma(n + 1))),
  define("beta", { a: operand, b: operand }, ({ a, b }) => mapNumbers("beta", [a, b], beta)),
  define("lbeta", { a: operand, b: operand }, ({ a, b }) => mapNumbers("lbeta", [a, b], logBeta)),
  define("choose", { n: operand, k: operand }, ({ n, k }) => mapNumbers("choose", [n, k], choose)),
  define("lchoose", { n: operand, k: operand }, ({ n, k }) => mapNumbers("lchoose", [n, k], logChoose)),
];
