import { session } from "../../../language/session.ts";
import { invisible, visibility } from "../../../language/visibility.ts";
import { printValue } from "../../../print/print-value.ts";
import { journal } from "../../../table/journal.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NULL } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { writeTo } from "./destination.ts";

type Sink = (text: string) => void;
type Stream = "output" | "message";

const type = arg.choice("output", "message");
const DIVERSION = { file: arg.value.nullable, append: arg.flag.or(false), type, split: arg.flag.or(false) };

function sinksOf(stream: Stream): Sink[] {
  return stream === "output" ? session().sinks : session().messageSinks;
}

/** Sends a stream to `receive` from now on and, with `split`, to where it went before as well. */
function divert(stream: Stream, split: boolean, receive: Sink): void {
  const sinks = sinksOf(stream);
  const depth = sinks.length;
  sinks.push((text) => {
    // What `receive` writes to the stream itself must not come back here.
    const suspended = sinks.splice(depth);
    try {
      receive(text);
      if (split && stream === "output") session().write(text);
    } finally {
      sinks.push(...suspended);
    }
  });
}

/** What `action` writes to a stream. */
export function captured(stream: Stream, split: boolean, action: () => void): string {
  const sinks = sinksOf(stream);
  const depth = sinks.length;
  let whole = "";
  divert(stream, split, (text) => {
    whole += text;
  });
  try {
    action();
    return whole;
  } finally {
    sinks.length = Math.min(depth, sinks.length);
  }
}

export const builtins: Definitions = [
  define("sink", DIVERSION, ({ file, append, type, split }) => {
    const sinks = sinksOf(type);
    const before = sinks.slice();
    journal({ undo: () => void sinks.splice(0, sinks.length, ...before) });
    if (file) {
      writeTo(file, "", append);
      divert(type, split, (text) => writeTo(file, text, true));
    } else if (!sinks.pop() && type === "output") warn("sink() has no diversion to end");
    return invisible(NULL);
  }),

  define("sink.number", { type }, ({ type }) => IntegerVector.of(sinksOf(type).length)),

  define("capture.output", { "...": arg.lazyDots, ...DIVERSION }, ({ "...": code, file, append, type, split }) => {
    const text = captured(type, split, () => {
      for (const statement of code.values) {
        visibility.visible = true;
        const value = statement.force();
        if (visibility.visible) printValue(value);
      }
    });
    visibility.decided = false;
    if (!file) return CharacterVector.from(text === "" ? [] : text.replace(/\n$/, "").split("\n"));
    writeTo(file, text, append);
    return invisible(NULL);
  }),
];
