import { RError } from "../../../../vector/errors.ts";
import { type CharacterTest, characterTest } from "./character-test.ts";
import type { Part, Repeat, Tree } from "./tree.ts";

/** Counted repeats are written out, so `(a{1000}){1000}` is too much. */
const MAX_INSTRUCTIONS = 1_000_000;

export const Operation = {
  /** Takes a character that passes `test`. */
  take: 0,
  /** Goes on at `a`, and failing that at `b`. */
  fork: 1,
  jump: 2,
  /** Notes the position in slot `a`. A group has two slots: its start and its end. */
  save: 3,
  /** Empties the slots from `a` up to `b`. */
  clear: 4,
  /** These two surround an optional round of a repeat, which fails if it takes nothing. */
  enterRound: 5,
  leaveRound: 6,
  start: 7,
  end: 8,
  /** Takes the text of group `a` again. */
  reference: 9,
  /** Runs what follows as a pattern of its own, which must fail if `b` is 1, and goes on at `a`. */
  look: 10,
  succeed: 11,
} as const;

export interface Instruction {
  readonly operation: number;
  a: number;
  b: number;
  readonly test: CharacterTest | null;
  readonly isBackward: boolean;
  /** Forks are numbered from 0. */
  readonly fork: number;
}

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly forkCount: number;
}

export function compileProgram({ root }: Tree, flags: string): Program {
  const instructions: Instruction[] = [];
  let forkCount = 0;
  let isBackward = false;

  function emit(operation: number, a = 0, b = 0, test: CharacterTest | null = null): Instruction {
    if (instructions.length >= MAX_INSTRUCTIONS) throw new RError("the regular expression repeats too many times");
    const instruction = { operation, a, b, test, isBackward, fork: operation === Operation.fork ? forkCount++ : -1 };
    instructions.push(instruction);
    return instruction;
  }

  function compile(part: Part): void {
    switch (part.kind) {
      case "set":
        emit(Operation.take, 0, 0, characterTest(part.source, flags));
        break;
      case "start":
      case "end":
        emit(Operation[part.kind]);
        break;
      case "reference":
        emit(Operation.reference, part.number);
        break;
      case "sequence":
        for (const each of part.parts) compile(each);
        break;
      case "choice":
        compileChoice(part.parts);
        break;
      case "repeat":
        compileRepeat(part);
        break;
      case "group":
        emit(Operation.save, 2 * part.number + Number(isBackward));
        compile(part.body);
        emit(Operation.save, 2 * part.number + Number(!isBackward));
        break;
      case "look": {
        const look = emit(Operation.look, 0, Number(part.isNegated));
        isBackward = part.isBehind;
        compile(part.body);
        emit(Operation.succeed);
        isBackward = look.isBackward;
        look.a = instructions.length;
      }
    }
  }

  function compileChoice(branches: readonly Part[]): void {
    const jumps = branches.slice(0, -1).map((branch) => {
      const fork = emit(Operation.fork, instructions.length + 1);
      compile(branch);
      const jump = emit(Operation.jump);
      fork.b = instructions.length;
      return jump;
    });
    compile(branches[branches.length - 1]);
    for (const jump of jumps) jump.a = instructions.length;
  }

  function compileRepeat({ body, min, max, isLazy, groups: [firstGroup, groupEnd] }: Repeat): void {
    const isSimple = body.kind === "set";
    const round = (): void => {
      if (!isSimple) emit(Operation.clear, 2 * firstGroup, 2 * groupEnd);
      compile(body);
    };
    for (let k = 0; k < min; k++) round();
    const top = instructions.length;
    const forks: Instruction[] = [];
    while (forks.length < (max === Infinity ? 1 : max - min)) {
      forks.push(emit(Operation.fork, instructions.length + 1, instructions.length + 1));
      if (!isSimple) emit(Operation.enterRound);
      round();
      if (!isSimple) emit(Operation.leaveRound);
    }
    if (max === Infinity) emit(Operation.jump, top);
    for (const fork of forks) fork[isLazy ? "a" : "b"] = instructions.length;
  }

  compile({ kind: "group", number: 0, body: root });
  emit(Operation.succeed);
  return { instructions, forkCount };
}
