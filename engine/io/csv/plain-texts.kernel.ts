import { partStart } from "../../kernel/parts.ts";
import { defineKernel } from "../../kernel/pool.ts";
import type { SpanRoom } from "../../kernel/text/spans.kernel.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { Dialect } from "./dialect.ts";
import type { Block } from "./lines.ts";
import { ABSENT_FIELD } from "./parse.kernel.ts";
import { FieldScanner } from "./scanner.ts";

interface PlainTextsJob extends SpanRoom {
  readonly block: Block;
  readonly dialect: Dialect;
  /** A column as the parser has left it: see `HAS_NEW_TEXT`. */
  readonly fields: Int32Array;
}

/** Gives a span to each field that still lacks a code, and needs neither unescaping nor repair. */
export const findPlainTexts = defineKernel<PlainTextsJob>(
  "find plain texts",
  ({ block, dialect, fields, starts, ends }, part, partCount) => {
    const scanner = new FieldScanner(block, dialect);
    const end = partStart(fields.length, part + 1, partCount);
    for (let row = partStart(fields.length, part, partCount); row < end; row++) {
      const field = fields[row];
      starts[row] = -1;
      if (field >= 0 || field === NA_INTEGER || ~field === ABSENT_FIELD) continue;
      scanner.position = ~field;
      scanner.next();
      if (scanner.isPlainText()) starts[row] = scanner.start;
      ends[row] = scanner.end;
    }
  },
);
