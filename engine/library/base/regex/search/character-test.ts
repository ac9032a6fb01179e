export const ASCII_SIZE = 128;
const MAX_CACHED = 5000;

/** Tells which characters are in a set. `RegExp` decides, so classes and letter case mean the same as there. */
export class CharacterTest {
  private readonly ascii = new Uint8Array(ASCII_SIZE);
  private readonly others = new Map<number, boolean>();
  private readonly overlapping = new WeakMap<CharacterTest, boolean>();
  private readonly regex: RegExp;

  constructor(
    private readonly source: string,
    flags: string,
  ) {
    this.regex = new RegExp(source, flags);
    for (let point = 0; point < ASCII_SIZE; point++) {
      this.ascii[point] = Number(this.regex.test(String.fromCharCode(point)));
    }
  }

  has(point: number): boolean {
    if (point < ASCII_SIZE) return this.ascii[point] === 1;
    let found = this.others.get(point);
    if (found === undefined) {
      found = this.regex.test(String.fromCodePoint(point));
      this.others.set(point, found);
    }
    return found;
  }

  overlaps(other: CharacterTest): boolean {
    let found = this.overlapping.get(other);
    if (found === undefined) {
      found =
        this.ascii.some((isIn, point) => isIn && other.ascii[point]) ||
        (this.mayLeaveAscii &&
          other.mayLeaveAscii &&
          new RegExp(`(?=${this.source})${other.source}`, this.regex.flags).test(everyCharacter()));
      this.overlapping.set(other, found);
    }
    return found;
  }

  private get mayLeaveAscii(): boolean {
    return /\^|\\(?![tnr]|x[0-7]|u\{[0-7]?\w\})/.test(this.source);
  }
}

const tests = new Map<string, CharacterTest>();

export function characterTest(source: string, flags: string): CharacterTest {
  const key = `${flags} ${source}`;
  let test = tests.get(key);
  if (!test) {
    if (tests.size >= MAX_CACHED) tests.clear();
    test = new CharacterTest(source, flags);
    tests.set(key, test);
  }
  return test;
}

let allCharacters = "";

function everyCharacter(): string {
  const BLOCK = 0x800;
  if (allCharacters !== "") return allCharacters;
  const points = new Array<number>(BLOCK);
  for (let start = 0; start <= 0x10ffff; start += BLOCK) {
    for (let k = 0; k < BLOCK; k++) points[k] = start + k;
    if (start !== 0xd800) allCharacters += String.fromCodePoint(...points);
  }
  return allCharacters;
}
