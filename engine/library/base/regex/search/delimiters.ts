import { ASCII_SIZE, type CharacterTest, characterTest } from "./character-test.ts";

/** A set with more ASCII members than the digits is in most places of most texts. */
const MAX_MEMBERS = 10;

/** A search for all matches asks about one text again and again. */
let last: { owner: Delimiters; text: string; count: number } | undefined;

/** The narrow sets at which a pattern's repeats may end, such as the blank in `(.*) (.*)`. Few in a text make it quick. */
export class Delimiters {
  private readonly tests = new Map<string, CharacterTest>();
  private readonly ascii = new Uint8Array(ASCII_SIZE);

  constructor(sets: Iterable<string>, flags: string) {
    for (const set of sets) {
      const test = characterTest(set, flags);
      const members = [...this.ascii.keys()].filter((point) => test.has(point));
      if (members.length > MAX_MEMBERS) continue;
      this.tests.set(set, test);
      for (const point of members) this.ascii[point] = 1;
    }
  }

  includes(set: string): boolean {
    return this.tests.has(set);
  }

  countIn(text: string): number {
    if (last?.owner === this && last.text === text) return last.count;
    let count = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      count += unit < ASCII_SIZE ? this.ascii[unit] : Number(this.has(text.codePointAt(i) as number));
    }
    last = { owner: this, text, count };
    return count;
  }

  private has(point: number): boolean {
    for (const test of this.tests.values()) if (test.has(point)) return true;
    return false;
  }
}
