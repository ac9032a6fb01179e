import { session } from "../../../language/session.ts";
import { symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NULL } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { DEFAULT_KINDS, RandomStream, ROUNDING_KINDS, STATE_LENGTH } from "./mersenne-twister.ts";

// As in R the state is a global variable. So code can save and restore it, and a failed cell takes back its draws.
const RANDOM_SEED = symbol(".Random.seed");

/** The session's stream. It must not be kept across a call of R code. */
export function randomStream(): RandomStream {
  const { global } = session();
  if (!global.own(RANDOM_SEED)) reseed(null, DEFAULT_KINDS);
  global.prepareWrite(RANDOM_SEED);
  const stored = global.own(RANDOM_SEED);
  if (!(stored instanceof IntegerVector) || stored.length !== STATE_LENGTH || stored.values[1] < 0) {
    throw new RError("`.Random.seed` is not a state of the Mersenne-Twister: call set.seed() to make a new one");
  }
  if (stored.values[0] !== DEFAULT_KINDS && stored.values[0] !== ROUNDING_KINDS) {
    throw unsupported("the kind of generator in `.Random.seed`");
  }
  const state = stored.writable();
  if (state !== stored) global.set(RANDOM_SEED, state);
  return new RandomStream(state.values);
}

function reseed(seed: number | null, kinds: number): void {
  const state = RandomStream.seededState(seed ?? Math.random() * 2 ** 32, kinds);
  session().global.set(RANDOM_SEED, new IntegerVector(state));
}

function currentKinds(): number {
  const stored = session().global.own(RANDOM_SEED);
  return stored instanceof IntegerVector && stored.get(0) === ROUNDING_KINDS ? ROUNDING_KINDS : DEFAULT_KINDS;
}

const KINDS = { kind: arg.text.nullable, "normal.kind": arg.text.nullable, "sample.kind": arg.text.nullable };

function chosenKinds(given: ArgumentsOf<typeof KINDS>): number {
  const chosen = (name: keyof typeof KINDS, ...available: string[]): string | null => {
    const text = given[name];
    const found = text === null ? null : [...available, "default"].find((each) => each.startsWith(text));
    if (found === undefined) throw unsupported(`the generator \`${name} = "${text}"\``);
    return found;
  };
  chosen("kind", "Mersenne-Twister");
  chosen("normal.kind", "Inversion");
  const sampler = chosen("sample.kind", "Rejection", "Rounding");
  if (sampler === "Rounding") warn('the "Rounding" sampler is slightly uneven: use it only to repeat old results');
  return sampler === null ? currentKinds() : sampler === "Rounding" ? ROUNDING_KINDS : DEFAULT_KINDS;
}

function switchKinds(given: ArgumentsOf<typeof KINDS>): CharacterVector {
  const sampler = currentKinds() === DEFAULT_KINDS ? "Rejection" : "Rounding";
  const before = CharacterVector.from(["Mersenne-Twister", "Inversion", sampler]);
  if (Object.values(given).every((kind) => kind === null)) return before;
  const kinds = chosenKinds(given);
  const stream = randomStream();
  if (given.kind !== null) reseed(Math.floor(stream.uniform() * (2 ** 32 - 1)), kinds);
  else (session().global.own(RANDOM_SEED) as IntegerVector).set(0, kinds);
  return invisible(before);
}

export const builtins: Definitions = [
  define("set.seed", { seed: arg.value, ...KINDS }, ({ seed, ...kinds }) => {
    const number = seed.length > 0 ? asInteger(seed).get(0) : null;
    if (number === null && seed !== NULL) throw new RError("`seed` in set.seed() must be a whole number or NULL");
    reseed(number, chosenKinds(kinds));
    return invisible(NULL);
  }),

  define("RNGkind", KINDS, switchKinds),

  define("RNGversion", { vstr: arg.texts }, ({ vstr }) => {
    const [major, minor] = vstr.toStrings().join().split(".").map(Number);
    if (!(major * 100 + minor >= 107)) throw unsupported(`the generator of R version "${vstr.toStrings().join()}"`);
    const sampler = major * 100 + minor < 306 ? "Rounding" : "Rejection";
    return switchKinds({ kind: "default", "normal.kind": null, "sample.kind": sampler });
  }),
];
