import { checkInterrupt, checkInterruptAfter } from "../../../../vector/interrupt.ts";
import { characterCount } from "../../text/code-points.ts";
import { ANY } from "../character-sets.ts";
import { Backtracker, widthBefore } from "./backtracker.ts";
import { characterTest } from "./character-test.ts";
import { Delimiters } from "./delimiters.ts";
import { parseTree, type Tree } from "./tree.ts";
import { WorstCase } from "./worst-case.ts";

/** Nothing can stop `RegExp`, so it gets only work that is sure to end within a fraction of a second. */
const MAX_NATIVE_STEPS = 2e8;
/** So little that a thousand such searches may run between two checks for Stop. */
const NEGLIGIBLE_STEPS = 1e5;
const MAX_EXACT_COUNT = 64;

type Task = "search" | "exhaust";

/** A JS match in the part of a text that starts at `offset`. */
export interface Run {
  readonly found: RegExpExecArray;
  readonly offset: number;
}

/** Runs a JS regular expression: on `RegExp` where its worst case is short, and otherwise on the `Backtracker`. */
export class Searcher {
  private readonly native: RegExp;
  /** Offsets of groups slow every match down, so only those who need them pay. */
  private locating: RegExp | undefined;
  /** By a number of characters: the pattern, anchored, that must end beyond them. */
  private readonly reachingPast = new Map<number, RegExp>();
  private readonly tree: Tree;
  private compiled: Backtracker | undefined;
  /** By the number of bits in a text's length. */
  private readonly worstSteps = { search: [] as number[], exhaust: [] as number[] };
  private delimiters: Delimiters | undefined;
  private readonly stepsByCount = new Map<number, number>();
  private negligibleLength = -1;

  constructor(
    private readonly source: string,
    private readonly flags: "v" | "vi",
  ) {
    this.native = new RegExp(source, `g${flags}`);
    this.tree = parseTree(source);
  }

  test(text: string): boolean {
    if (!this.searchesNatively(text)) return this.backtracker.exec(text, 0) !== null;
    this.native.lastIndex = 0;
    return this.native.test(text);
  }

  exec(text: string, from: number, needsIndices: boolean): RegExpExecArray | null {
    if (!this.searchesNatively(text)) return this.backtracker.exec(text, from);
    if (needsIndices) this.locating ??= new RegExp(this.source, `gd${this.flags}`);
    const regex = (needsIndices && this.locating) || this.native;
    regex.lastIndex = from;
    return regex.exec(text);
  }

  /** Asks for a longer match at the same place until there is none. One character before it is all that POSIX can see. */
  longest(first: RegExpExecArray, text: string): Run {
    if (this.steps("exhaust", text) > MAX_NATIVE_STEPS) {
      return { found: this.backtracker.exec(text, first.index, true) ?? first, offset: 0 };
    }
    const before = Math.min(first.index, widthBefore(text, first.index));
    const offset = first.index - before;
    const rest = text.slice(offset);
    let best: Run = { found: first, offset: 0 };
    while (before + best.found[0].length < rest.length) {
      checkInterrupt();
      const count = Math.sign(before) + characterCount(best.found[0]);
      let longer = this.reachingPast.get(count);
      if (!longer) {
        longer = new RegExp(`(?:${this.source})(?<=${ANY}{${count + 1}})`, `yd${this.flags}`);
        this.reachingPast.set(count, longer);
      }
      longer.lastIndex = before;
      const found = longer.exec(rest);
      if (!found) break;
      best = { found, offset };
    }
    return best;
  }

  searchesNatively(text: string): boolean {
    const { length } = text;
    checkInterruptAfter(length);
    if (length <= this.negligibleLength) return true;
    const steps = this.steps("search", text);
    if (steps > NEGLIGIBLE_STEPS) checkInterrupt();
    else if (!this.delimiters) this.negligibleLength = length;
    return steps <= MAX_NATIVE_STEPS;
  }

  private get backtracker(): Backtracker {
    this.compiled ??= new Backtracker(this.tree, this.flags);
    return this.compiled;
  }

  /** Looks no closer at the pattern, and then at the text, than it must to allow `RegExp`. */
  private steps(task: Task, text: string): number {
    const bits = 32 - Math.clz32(text.length);
    const known = this.worstSteps[task];
    if (known[bits] === undefined) {
      const rough = new WorstCase(2 ** bits)[task](this.tree.root);
      known[bits] = rough <= MAX_NATIVE_STEPS ? rough : this.closeBound(task, bits);
    }
    return known[bits] <= MAX_NATIVE_STEPS ? known[bits] : this.stepsByDelimiters(task, bits, text);
  }

  private stepsByDelimiters(task: Task, bits: number, text: string): number {
    this.delimiters ??= this.findDelimiters();
    const { delimiters } = this;
    const exact = delimiters.countIn(text);
    const count = exact <= MAX_EXACT_COUNT ? exact : 2 ** (32 - Math.clz32(exact));
    const key = 64 * count + 2 * bits + Number(task === "search");
    let steps = this.stepsByCount.get(key);
    if (steps === undefined) {
      steps = this.closeBound(task, bits, (sets) => (sets.every((set) => delimiters.includes(set)) ? count : Infinity));
      this.stepsByCount.set(key, steps);
    }
    return steps;
  }

  private findDelimiters(): Delimiters {
    const asked = new Set<string>();
    this.closeBound("search", 1, (sets) => {
      for (const set of sets) asked.add(set);
      return Infinity;
    });
    return new Delimiters(asked, this.flags);
  }

  private closeBound(task: Task, bits: number, placesOf?: (sets: readonly string[]) => number): number {
    const overlap = (a: string, b: string) => characterTest(a, this.flags).overlaps(characterTest(b, this.flags));
    return new WorstCase(2 ** bits, overlap, placesOf)[task](this.tree.root);
  }
}
