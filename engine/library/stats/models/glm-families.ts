import { RSymbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { LOG_ROOT_TWO_PI } from "../../base/maths/gamma.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { normalQuantile } from "../distributions/normal-quantile.ts";
import { logBinomial, logPoisson, normalTail, probability } from "../distributions/tails.ts";

export interface Link {
  readonly of: (mean: number) => number;
  readonly inverse: (predictor: number) => number;
  /** The derivative of `inverse`. */
  readonly slope: (predictor: number) => number;
}

const TINY = Number.EPSILON;
const withinOpenUnit = (p: number): number => Math.min(1 - TINY, Math.max(TINY, p));
const positiveExp = (x: number): number => Math.max(TINY, Math.exp(x));

const LINKS = new Map<string, Link>(
  Object.entries({
    identity: { of: (mean) => mean, inverse: (x) => x, slope: () => 1 },
    log: { of: Math.log, inverse: positiveExp, slope: positiveExp },
    inverse: { of: (mean) => 1 / mean, inverse: (x) => 1 / x, slope: (x) => -1 / x ** 2 },
    logit: {
      of: (p) => Math.log(p / (1 - p)),
      inverse: (x) => withinOpenUnit(1 / (1 + Math.exp(-x))),
      slope: (x) => Math.max(TINY, 1 / (2 + 2 * Math.cosh(x))),
    },
    probit: {
      of: normalQuantile,
      inverse: (x) => withinOpenUnit(probability(normalTail(x), "lower")),
      slope: (x) => positiveExp(-(x * x) / 2 - LOG_ROOT_TWO_PI),
    },
  } satisfies Record<string, Link>),
);

/** How a response varies about its mean. */
export interface Spread {
  readonly defaultLink: string;
  readonly allows: (y: number) => boolean;
  readonly start: (y: number, weight: number) => number;
  readonly variance: (mean: number) => number;
  readonly deviance: (y: number, mean: number) => number;
  /** Of one row, given the mean deviance. Absent if the family has no likelihood. */
  readonly logLikelihood?: (y: number, mean: number, weight: number, scale: number) => number;
  readonly hasFixedDispersion?: boolean;
}

const timesLogRatio = (y: number, mean: number): number => (y > 0 ? y * Math.log(y / mean) : 0);

const SHARES: Spread = {
  defaultLink: "logit",
  allows: (y) => y >= 0 && y <= 1,
  start: (y, weight) => (weight * y + 0.5) / (weight + 1),
  variance: (p) => p * (1 - p),
  deviance: (y, p) => 2 * (timesLogRatio(y, p) + timesLogRatio(1 - y, 1 - p)),
};

const COUNTS: Spread = {
  defaultLink: "log",
  allows: (y) => y >= 0,
  start: (y) => y + 0.1,
  variance: (mean) => mean,
  deviance: (y, mean) => 2 * (timesLogRatio(y, mean) - y + mean),
};

const SPREADS = new Map<string, Spread>(
  Object.entries({
    gaussian: {
      defaultLink: "identity",
      allows: () => true,
      start: (y) => y,
      variance: () => 1,
      deviance: (y, mean) => (y - mean) ** 2,
      logLikelihood: (_y, _mean, weight, scale) => (Math.log(weight / (2 * Math.PI * scale)) - 1) / 2,
    },
    binomial: {
      ...SHARES,
      hasFixedDispersion: true,
      logLikelihood: (y, p, weight) =>
        logBinomial(Math.round(weight * y), Math.round(weight) - Math.round(weight * y), p, 1 - p),
    },
    poisson: {
      ...COUNTS,
      hasFixedDispersion: true,
      logLikelihood: (y, mean, weight) => (Number.isInteger(y) ? weight * logPoisson(y, mean) : -Infinity),
    },
    quasibinomial: SHARES,
    quasipoisson: COUNTS,
  } satisfies Record<string, Spread>),
);

export interface ModelFamily extends Spread {
  readonly name: string;
  readonly link: Link;
}

/** Reads what `binomial()` and its kin give. */
export function familyOf(object: RValue): ModelFamily {
  const text = (field: string): string =>
    textOf((object instanceof ListVector && object.field(field)) || NULL)
      .toStrings()
      .join();
  const [spread, link] = [SPREADS.get(text("family")), LINKS.get(text("link"))];
  if (spread && link) return { ...spread, name: text("family"), link };
  throw new RError(`\`family\` must be one of ${[...SPREADS.keys()].join(", ")}`);
}

export const builtins: Definitions = [
  ...[...SPREADS].map(([name, { defaultLink }]) =>
    define(name, { link: arg.lazy.optional }, ({ link }) => {
      const isBareName = link?.expression instanceof RSymbol && LINKS.has(link.expression.name);
      const chosen = link
        ? textOf(isBareName ? link.expression : link.force())
            .toStrings()
            .join()
        : defaultLink;
      if (!LINKS.has(chosen)) throw unsupported(`the link "${chosen}"`);
      return setClass(
        ListVector.record({ family: CharacterVector.of(name), link: CharacterVector.of(chosen) }),
        "family",
      );
    }),
  ),
  defineMethod("print", "family", { x: arg.listWith("family", "link") }, ({ x }) => {
    const [family, link] = textOf(x).toStrings();
    printLines(["", `Family: ${family} `, `Link function: ${link} `, ""]);
    return invisible(x);
  }),
];
