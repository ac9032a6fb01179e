import { groupRows } from "../../../kernel/grouping/group.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { gatherInt32 } from "../../../kernel/moving/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { classOf } from "../../../language/dispatch.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { makeDataFrame } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { fromByteText, offsetOfCharacter, toByteText } from "../text/code-points.ts";
import { replaceSpans, type Span } from "./pattern.ts";
import { patternFor, subjectsFor } from "./search-options.ts";

/** One text and what a search found in it. Spans count in `subject`, which has bytes if the search counted those. */
interface Found {
  readonly subject: string;
  readonly spans: readonly Span[];
  readonly encode: (text: string) => string;
  readonly decode: (text: string) => string;
}

const asItIs = (text: string): string => text;

function lengthsOf(positions: RValue): RValue {
  const lengths = positions.attribute("match.length");
  if (lengths?.length === positions.length) return lengths;
  throw new RError("`m` in regmatches() must come from regexpr(), gregexpr() or regexec()");
}

function foundIn(x: CharacterVector, matches: RValue, i: number): Found | null {
  const positions = matches instanceof ListVector ? matches.items[i] : matches;
  const text = x.get(i);
  if (text === null) return null;
  const bytes = positions.attribute("useBytes");
  const [encode, decode] = bytes && asInteger(bytes).get(0) === 1 ? [toByteText, fromByteText] : [asItIs, asItIs];
  const subject = encode(text);
  const [from, to] = matches instanceof ListVector ? [0, positions.length] : [i, i + 1];
  const starts = asInteger(positions).values;
  const counts = asInteger(lengthsOf(positions)).values;
  const spans: Span[] = [];
  for (let k = from; k < to && starts[from] >= 0; k++) {
    const first = Math.max(starts[k] - 1, 0);
    spans.push({
      start: offsetOfCharacter(subject, first),
      end: offsetOfCharacter(subject, first + Math.max(counts[k], 0)),
    });
  }
  return { subject, spans, encode, decode };
}

/** The matches, what lies around them (`invert = TRUE`), or both in turn (`invert = NA`). */
function chosenSpans({ subject, spans }: Found, invert: boolean | null): readonly Span[] {
  if (invert === false) return spans;
  if (spans.some((span, k) => k > 0 && span.start < spans[k - 1].end)) {
    throw new RError("regmatches() cannot invert matches that overlap");
  }
  const gaps = [...spans, null].map((span, k) => ({
    start: spans[k - 1]?.end ?? 0,
    end: span?.start ?? subject.length,
  }));
  return invert ? gaps : gaps.flatMap((gap, k) => (k < spans.length ? [gap, spans[k]] : [gap]));
}

function piecesOf(found: Found | null, invert: boolean | null): Text[] {
  if (!found) return invert === false ? [] : [null];
  return chosenSpans(found, invert).map(({ start, end }) => found.decode(found.subject.slice(start, end)));
}

function requireSameLength(x: RValue, m: RValue): void {
  if (x.length !== m.length) throw new RError(`regmatches() got ${x.length} texts but matches for ${m.length}`);
}

const signature = { x: arg.texts, m: arg.value, invert: arg.flagOrNa.or(false) };

export const builtins: Definitions = [
  define("regmatches", signature, ({ x, m, invert }) => {
    requireSameLength(x, m);
    if (m instanceof ListVector || invert !== false) {
      return ListVector.build(x.length, (i) => {
        const pieces = CharacterVector.from(piecesOf(foundIn(x, m, i), invert));
        if (!(m instanceof ListVector) || invert !== false || pieces.length === 0) return pieces;
        return keepShape(pieces, m.items[i]);
      }).setAttribute("names", x.names());
    }
    const starts = asInteger(m);
    const { firstRow, groupOfRow } = groupRows([x, starts, asInteger(lengthsOf(m))]);
    const matched = CharacterVector.build(
      firstRow.length,
      (k) => piecesOf(foundIn(x, m, firstRow[k]), false)[0] ?? null,
    );
    const rows = whichTrue(LogicalVector.build(starts.length, (i) => starts.values[i] > 0));
    return matched.take(gatherInt32(groupOfRow, rows)).setAttribute("names", x.names()?.take(rows));
  }),

  define("regmatches<-", { ...signature, value: arg.vector }, ({ x, m, invert, value }) => {
    requireSameLength(x, m);
    const oneForEachMatch = !(m instanceof ListVector) && invert === false;
    const texts = value instanceof ListVector && !oneForEachMatch ? null : textOf(value);
    let used = 0;
    return CharacterVector.build(x.length, (i) => {
      const found = foundIn(x, m, i);
      const spans = found ? chosenSpans(found, invert) : [];
      if (!found || spans.length === 0) return x.get(i);
      const at = (oneForEachMatch ? used++ : i) % value.length;
      const given = value.length === 0 ? [] : texts ? [texts.get(at)] : textOf(value.get(at) as RValue).toArray();
      if (given.length === 0 || given.includes(null)) {
        throw new RError("`regmatches<-` needs a replacement, and not NA, for each text with a match");
      }
      return found.decode(
        replaceSpans(found.subject, spans, (_, k) => found.encode(given[k % given.length] as string)),
      );
    }).setAttribute("names", x.names());
  }),

  define(
    "strcapture",
    { pattern: arg.text, x: arg.texts, proto: arg.list, perl: arg.flag.or(false), useBytes: arg.flag.or(false) },
    (given) => {
      const { proto } = given;
      const pattern = patternFor(given.pattern, given);
      if (pattern.groupNames.length !== proto.length) {
        throw new RError(
          `the pattern has ${pattern.groupNames.length} groups, but \`proto\` has ${proto.length} columns`,
        );
      }
      const subjects = subjectsFor(given.x, given);
      const decode = given.useBytes ? fromByteText : asItIs;
      const columns = proto.items.map((model, k) => {
        const captured = mapText(subjects, CharacterVector, (text) => {
          const match = pattern.find(text);
          return match && decode(match.groups[k + 1] ?? "");
        });
        return callBuiltin(`as.${classOf(model)[0]}`, [captured]);
      });
      return makeDataFrame(columns, proto.nameList() ?? columns.map((_, k) => `V${k + 1}`));
    },
  ),
];
