import { CharacterVector } from "../../vector/character.ts";
import { RError, type SourceRange } from "../../vector/errors.ts";
import type { RValue } from "../../vector/value.ts";
import { isCallTo, RCall } from "../syntax.ts";
import { binaryOperator } from "./operators.ts";
import { callPhrase, type Phrase } from "./phrase.ts";
import type { Span } from "./token-stream.ts";

const EXTRACTORS = ["$", "@", "[", "[["];
const SYNTAX = [...EXTRACTORS, "(", "{", "!", "::", ":::", "if", "for", "while", "repeat", "function", "return"];

/** Rewrites `x |> f(y)` as `f(x, y)`, and sees to it that every `_` gets filled. */
export class Pipes {
  private readonly unfilled = new Map<RValue, Span>();

  constructor(private readonly text: string) {}

  placeholder({ start, end }: Span): Phrase {
    const value = CharacterVector.of("_");
    this.unfilled.set(value, { start, end });
    return { value, start, end };
  }

  join(input: Phrase, target: Phrase): Phrase {
    const call = target.value;
    const span = { start: input.start, end: target.end };
    if (!(call instanceof RCall)) throw this.error("the right side of |> must be a call, as in `x |> f()`", target);
    const filled = this.fillExtraction(call, input, span);
    if (filled) return filled;

    const [callee, ...args] = phrasesOf(call);
    const names = call.argumentNames ?? args.map(() => "");
    const position = call.args.findIndex((argument, k) => names[k] !== "" && this.unfilled.delete(argument));
    if (position >= 0) return callPhrase(this.text, span, callee, args.with(position, input), names);
    const name = call.calleeName;
    if (name !== null && (SYNTAX.includes(name) || binaryOperator(name))) {
      throw this.error(
        `|> cannot pipe into \`${name}\`: wrap it in a function, as in \`x |> (\\(v) v + 1)()\``,
        target,
      );
    }
    return callPhrase(this.text, span, callee, [input, ...args], ["", ...names]);
  }

  requireAllFilled(): void {
    for (const span of this.unfilled.values()) {
      throw this.error("`_` can stand only once after |>, as a named argument (`data = _`) or as in `_[...]`", span);
    }
  }

  /** Fills the head of a chain such as `_[a > 1]$b`. Later versions of R allow it, and data.table users write it. */
  private fillExtraction(call: RCall, input: Phrase, span: Span): Phrase | null {
    const chain: RCall[] = [];
    let head: RValue = call;
    for (; isCallTo(head, ...EXTRACTORS); head = head.args[0]) chain.push(head);
    if (!this.unfilled.delete(head)) return null;
    return chain.reduceRight((inner, link) => {
      const [callee, ...args] = phrasesOf(link);
      const end = link.source?.end ?? span.end;
      return callPhrase(this.text, { start: span.start, end }, callee, args.with(0, inner), link.argumentNames);
    }, input);
  }

  private error(message: string, { start, end }: Span): RError {
    return new RError(message, { text: this.text, start, end });
  }
}

function phrasesOf(call: RCall): Phrase[] {
  return [call.callee, ...call.args].map((value, k) => {
    const range: SourceRange | null = call.rangeOf(k - 1);
    return { value, start: range?.start ?? 0, end: range?.end ?? 0 };
  });
}
