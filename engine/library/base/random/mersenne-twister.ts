// Matsumoto and Nishimura (1998), with R's seeding and R's layout of `.Random.seed`.

const WORDS = 624;
const SHIFT = 397;
const POSITION = 1;
const FIRST_WORD = 2;
const TWO_TO_MINUS_32 = 2 ** -32;

export const STATE_LENGTH = FIRST_WORD + WORDS;
/** The first element of a state: Mersenne-Twister, normals by inversion, sampling by rejection. */
export const DEFAULT_KINDS = 10403;
/** The same, with the sampling of R before 3.6. */
export const ROUNDING_KINDS = 403;

/** Draws from a state, and advances it in place. */
export class RandomStream {
  constructor(private readonly state: Int32Array) {}

  static seededState(seed: number, kinds: number): Int32Array {
    const state = new Int32Array(STATE_LENGTH);
    let scrambled = seed;
    for (let i = -49; i < STATE_LENGTH; i++) {
      scrambled = (Math.imul(69069, scrambled) + 1) | 0;
      if (i >= FIRST_WORD) state[i] = scrambled;
    }
    state[0] = kinds;
    state[POSITION] = WORDS;
    return state;
  }

  get rejects(): boolean {
    return this.state[0] === DEFAULT_KINDS;
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    const word = this.word();
    return word === 0 ? 0.5 / (2 ** 32 - 1) : (word >>> 0) * TWO_TO_MINUS_32;
  }

  /** A whole number from 0 to `count - 1`: enough random bits, 16 from each draw, until they are in range. */
  index(count: number): number {
    if (!this.rejects) return Math.floor(count * this.uniform());
    if (count > 2 ** 31) return this.largeIndex(count);
    const bits = 32 - Math.clz32(count - 1);
    const mask = ~(-1 << bits);
    for (;;) {
      const high = this.word() >>> 16;
      const candidate = (bits < 16 ? high : (high << 16) | (this.word() >>> 16)) & mask;
      if (candidate < count) return candidate;
    }
  }

  private largeIndex(count: number): number {
    const bits = Math.ceil(Math.log2(count));
    for (;;) {
      let candidate = 0n;
      for (let taken = 0; taken <= bits; taken += 16) candidate = (candidate << 16n) | BigInt(this.word() >>> 16);
      const index = Number(BigInt.asUintN(bits, candidate));
      if (index < count) return index;
    }
  }

  private word(): number {
    const { state } = this;
    if (state[POSITION] >= WORDS) this.twist();
    let word = state[FIRST_WORD + state[POSITION]++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }

  private twist(): void {
    const { state } = this;
    for (let i = FIRST_WORD; i < STATE_LENGTH; i++) {
      const next = i + 1 < STATE_LENGTH ? i + 1 : FIRST_WORD;
      const far = i + SHIFT < STATE_LENGTH ? i + SHIFT : i + SHIFT - WORDS;
      const joined = (state[i] & 0x80000000) | (state[next] & 0x7fffffff);
      state[i] = state[far] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    state[POSITION] = 0;
  }
}
