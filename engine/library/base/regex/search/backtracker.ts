import { checkInterruptAt } from "../../../../vector/interrupt.ts";
import { resized } from "../../../../vector/memory.ts";
import { literal } from "../syntax.ts";
import { type CharacterTest, characterTest } from "./character-test.ts";
import { compileProgram, Operation, type Program } from "./program.ts";
import type { Tree } from "./tree.ts";
import { END, WorstCase } from "./worst-case.ts";

const MAX_MEMO_BITS = 2 ** 30;
const INITIAL_TRAIL = 256;

/**
 * Matches as `RegExp` does, but can be stopped. A search that takes long starts to remember where it has failed, and
 * then needs only linear time, unless the work is in a lookaround or the pattern refers back to a group.
 */
export class Backtracker {
  private readonly program: Program;
  /** Finds where a match could start. */
  private readonly opening: RegExp | null;
  private readonly slots: Int32Array;
  private text = "";
  /** Pairs of an instruction and a position to go back to, or of a negative slot number and its earlier value. */
  private trail = new Int32Array(INITIAL_TRAIL);
  private trailSize = 0;
  /** A bit for each state at a fork that the search has been in. */
  private memo: Uint8Array | null = null;
  private forksUntilMemo = 0;
  private stepCount = 0;

  constructor(
    private readonly tree: Tree,
    private readonly flags: string,
  ) {
    this.program = compileProgram(tree, flags);
    this.slots = new Int32Array(2 * tree.groupCount);
    const sets = new WorstCase(1).firstSets(tree.root);
    this.opening = sets && !sets.includes(END) ? new RegExp(sets.join("|"), `g${flags}`) : null;
  }

  /** The first match at or after `from`, or the longest of those that start where it does. It has `indices`. */
  exec(text: string, from: number, wantsLongest = false): RegExpExecArray | null {
    const { opening } = this;
    this.text = text;
    this.trailSize = 0;
    this.slots.fill(-1);
    const bits = this.memoBits;
    this.forksUntilMemo = this.tree.refersBack || bits > MAX_MEMO_BITS ? Infinity : 64 + (bits >> 6);
    try {
      for (let start = from; start <= text.length; start += (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1) {
        if (opening) {
          opening.lastIndex = start;
          if (!opening.test(text)) break;
          start = opening.lastIndex - widthBefore(text, opening.lastIndex);
        }
        if (this.run(0, start, wantsLongest)) return this.result();
      }
      return null;
    } finally {
      this.text = "";
      this.memo = null;
      if (this.trail.length > INITIAL_TRAIL << 8) this.trail = new Int32Array(INITIAL_TRAIL);
    }
  }

  private get memoBits(): number {
    return 2 * this.program.forkCount * (this.text.length + 1);
  }

  private result(): RegExpExecArray {
    const { slots, text } = this;
    const indices = Array.from({ length: this.tree.groupCount }, (_, group) =>
      slots[2 * group] < 0 ? undefined : [slots[2 * group], slots[2 * group + 1]],
    );
    const groups = indices.map((span) => span && text.slice(span[0], span[1]));
    return Object.assign(groups, { index: slots[0], input: text, indices }) as RegExpExecArray;
  }

  /** On failure the slots are as they were. */
  private run(entry: number, start: number, wantsLongest: boolean): boolean {
    const { text, slots } = this;
    const { instructions } = this.program;
    const floor = this.trailSize;
    let longest: Int32Array | null = null;
    let next = entry;
    let position = start;
    /** 1 while the current round of a repeat has taken nothing. */
    let isIdle = 0;
    for (;;) {
      checkInterruptAt(this.stepCount++);
      this.stepCount &= 0xffff;
      const { operation, a, b, test, isBackward, fork } = instructions[next++];
      switch (operation) {
        case Operation.take: {
          const at = isBackward ? position - widthBefore(text, position) : position;
          if (at < 0 || at >= text.length) break;
          const point = text.codePointAt(at) as number;
          if (!(test as CharacterTest).has(point)) break;
          position = isBackward ? at : at + (point > 0xffff ? 2 : 1);
          isIdle = 0;
          continue;
        }
        case Operation.fork:
          // A lookaround succeeds again and again, so a state in it that was seen need not have failed.
          if (entry === 0 && this.hasBeenAt(fork, position, isIdle)) break;
          this.push(2 * b + isIdle, position);
          next = a;
          continue;
        case Operation.jump:
          next = a;
          continue;
        case Operation.save:
          this.save(a, position);
          continue;
        case Operation.clear:
          for (let slot = a; slot < b; slot++) this.save(slot, -1);
          continue;
        case Operation.enterRound:
          isIdle = 1;
          continue;
        case Operation.leaveRound:
          if (isIdle) break;
          continue;
        case Operation.start:
          if (position > 0) break;
          continue;
        case Operation.end:
          if (position < text.length) break;
          continue;
        case Operation.reference: {
          const after = this.afterReference(a, position, isBackward);
          if (after < 0) break;
          if (after !== position) isIdle = 0;
          position = after;
          continue;
        }
        case Operation.look:
          if (this.look(next, position) === (b === 1)) break;
          next = a;
          continue;
        default:
          if (!wantsLongest || position === text.length) return true;
          if (!longest || position > longest[1]) longest = slots.slice();
      }
      for (next = -1; next < 0 && this.trailSize > floor; ) {
        position = this.trail[--this.trailSize];
        next = this.trail[--this.trailSize];
        if (next < 0) slots[~next] = position;
      }
      if (next < 0) {
        if (longest) slots.set(longest);
        return longest !== null;
      }
      isIdle = next & 1;
      next >>= 1;
    }
  }

  /** A lookaround is never gone back into, so of its trail only the ways to restore the slots stay. */
  private look(entry: number, position: number): boolean {
    const floor = this.trailSize;
    if (!this.run(entry, position, false)) return false;
    const { trail, trailSize } = this;
    this.trailSize = floor;
    for (let k = floor; k < trailSize; k += 2) if (trail[k] < 0) this.push(trail[k], trail[k + 1]);
    return true;
  }

  private hasBeenAt(fork: number, position: number, isIdle: number): boolean {
    if (!this.memo) {
      if (--this.forksUntilMemo > 0) return false;
      this.memo = new Uint8Array((this.memoBits >> 3) + 1);
    }
    const bit = 2 * (position * this.program.forkCount + fork) + isIdle;
    const byte = this.memo[bit >> 3];
    this.memo[bit >> 3] = byte | (1 << (bit & 7));
    return byte === this.memo[bit >> 3];
  }

  /** The position after another copy of the group's text, or -1. A group that is unset counts as empty. */
  private afterReference(group: number, position: number, isBackward: boolean): number {
    const { text, slots } = this;
    const [start, end] = [slots[2 * group], slots[2 * group + 1]];
    if (start < 0 || end < 0) return position;
    const copy = isBackward ? position - (end - start) : position;
    if (copy < 0 || copy + end - start > text.length) return -1;
    for (let k = 0; k < end - start; k++) {
      checkInterruptAt(k);
      const wanted = text.codePointAt(start + k) as number;
      const found = text.codePointAt(copy + k) as number;
      if (wanted !== found && !(this.flags.includes("i") && this.differInCase(wanted, found))) return -1;
      if (wanted > 0xffff) k++;
    }
    return isBackward ? copy : copy + end - start;
  }

  private differInCase(a: number, b: number): boolean {
    return characterTest(literal(String.fromCodePoint(a)), this.flags).has(b);
  }

  private save(slot: number, position: number): void {
    this.push(~slot, this.slots[slot]);
    this.slots[slot] = position;
  }

  private push(first: number, second: number): void {
    if (this.trailSize === this.trail.length) this.trail = resized(this.trail, 2 * this.trailSize);
    this.trail[this.trailSize++] = first;
    this.trail[this.trailSize++] = second;
  }
}

/** The UTF-16 length of the character that ends at `offset`. */
export function widthBefore(text: string, offset: number): number {
  return (text.codePointAt(offset - 2) ?? 0) > 0xffff ? 2 : 1;
}
