import type { Part, Repeat } from "./tree.ts";

/** Stands among sets of characters for the end of the text. */
export const END = "$";
/** Comparing more sets than this with each other would cost more than it saves. */
const MAX_SETS = 24;

/** What is known about all that must match from some point of a pattern on. */
interface Rest {
  /** The next character must be in one of these. `null` if it may be any. */
  readonly sets: readonly string[] | null;
  /** The steps to find that it is not. */
  readonly missSteps: number;
  /** Whether it matches anywhere, so that nothing before it is ever tried again. */
  readonly isCertain: boolean;
}

interface Cost {
  readonly steps: number;
  /** How often the rest of the pattern may be tried and get past its first character. */
  readonly exits: number;
}

const DONE: Rest = { sets: null, missSteps: 0, isCertain: true };
const UNKNOWN: Rest = { ...DONE, isCertain: false };

function either(rests: readonly Rest[]): Rest {
  const sets = [...new Set(rests.flatMap((rest) => rest.sets ?? []))];
  return {
    sets: sets.length > MAX_SETS || rests.some((rest) => !rest.sets) ? null : sets,
    missSteps: rests.reduce((sum, rest) => sum + rest.missSteps, 1),
    isCertain: rests.some((rest) => rest.isCertain),
  };
}

/** Upper bounds on the steps that a plain backtracking matcher takes on any text of some length. */
export class WorstCase {
  /**
   * Without `overlap`, any two sets may share a character: the bounds are looser, and quicker to find.
   * `placesOf` bounds how many characters of the text are in some sets.
   */
  constructor(
    private readonly length: number,
    private readonly overlap?: (a: string, b: string) => boolean,
    private readonly placesOf: (sets: readonly string[]) => number = () => Infinity,
  ) {}

  /** To find the first match. */
  search(root: Part): number {
    const isAnchored = root.kind === "sequence" && root.parts[0]?.kind === "start";
    return (isAnchored ? 1 : this.length) * this.cost(root, DONE).steps + this.length;
  }

  /** To try every way of matching at one place, and look back over the text after each. */
  exhaust(root: Part): number {
    const { steps, exits } = this.cost(root, UNKNOWN);
    return steps + exits * this.length;
  }

  /** The sets that the first character of a match is in, if they are known and few. */
  firstSets(root: Part): readonly string[] | null {
    return this.before(root, DONE).sets;
  }

  private cost(part: Part, rest: Rest): Cost {
    const { steps, exits } = this.fullCost(part, rest);
    return { steps, exits: rest.isCertain ? 1 : exits };
  }

  private fullCost(part: Part, rest: Rest): Cost {
    switch (part.kind) {
      case "group":
        return this.cost(part.body, rest);
      case "reference":
        return { steps: this.length, exits: 1 };
      case "look":
        return { steps: this.lookSteps(part.body, part.isBehind), exits: 1 };
      case "repeat":
        return this.repeatCost(part, rest);
      case "sequence": {
        let total: Cost = { steps: 1, exits: 1 };
        let after = rest;
        for (const each of part.parts.toReversed()) {
          const { steps, exits } = this.cost(each, after);
          total = { steps: steps + exits * total.steps, exits: exits * total.exits };
          after = this.before(each, after);
        }
        return total;
      }
      case "choice": {
        const costs = part.parts.map((each) => this.cost(each, rest));
        const isDecided = costs.length <= MAX_SETS && this.areApart(part.parts.map((each) => this.before(each, rest)));
        return {
          steps: costs.reduce((sum, { steps }) => sum + steps + rest.missSteps, 0),
          exits: costs.reduce((sum, { exits }) => (isDecided ? Math.max(sum, exits) : sum + exits), 0),
        };
      }
      default:
        return { steps: 1, exits: 1 };
    }
  }

  private repeatCost({ body, min, max }: Repeat, rest: Rest): Cost {
    // What it takes is then part of the match, and no later attempt reads it again.
    if (rest.isCertain && body.kind === "set") return { steps: min + 1, exits: 1 };
    const again = this.before(body, rest);
    const afterRound = max > 1 ? { ...either([again, rest]), isCertain: rest.isCertain && min <= 1 } : rest;
    const round = this.cost(body, afterRound);
    const rounds = Math.min(max, min + this.length);
    const ways = round.exits ** rounds;
    const steps = (rounds + 1) * ways * (round.steps + rest.missSteps);
    if (this.areApart([again, rest])) return { steps, exits: ways };
    const ends = body.kind === "set" && rest.sets?.filter((set) => set !== END);
    return { steps, exits: Math.min((rounds - min + 1) * ways, ends ? this.placesOf(ends) + 1 : Infinity) };
  }

  private lookSteps(body: Part, isBehind: boolean): number {
    return (isBehind ? new WorstCase(this.length) : this).cost(body, UNKNOWN).steps;
  }

  /** What is known about `part` followed by `rest`. */
  private before(part: Part, rest: Rest): Rest {
    switch (part.kind) {
      case "set":
        return { sets: [part.source], missSteps: 1, isCertain: false };
      case "end":
        return { sets: [END], missSteps: 1, isCertain: false };
      case "start":
        return { ...rest, isCertain: false };
      case "reference":
        return UNKNOWN;
      case "group":
        return this.before(part.body, rest);
      case "sequence":
        return part.parts.reduceRight((after, each) => this.before(each, after), rest);
      case "choice":
        return either(part.parts.map((each) => this.before(each, rest)));
      case "look":
        return part.isBehind || part.isNegated ? UNKNOWN : this.before(part.body, UNKNOWN);
      case "repeat": {
        // After a round that took nothing, another may come, so only a round that takes something tells anything.
        const round = this.before(part.body, UNKNOWN);
        return part.min === 0 ? either([round, rest]) : round;
      }
    }
  }

  /** Whether the next character always leaves only one of these to try. */
  private areApart(rests: readonly Rest[]): boolean {
    const { overlap } = this;
    if (!overlap) return false;
    const meet = (a: string, b: string): boolean => a === b || (a !== END && b !== END && overlap(a, b));
    return rests.every(
      ({ sets }, k) =>
        sets && rests.slice(0, k).every((other) => !other.sets?.some((a) => sets.some((b) => meet(a, b)))),
    );
  }
}
