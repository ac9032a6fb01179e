import { CharacterVector } from "../../vector/character.ts";
import { unsupported } from "../../vector/errors.ts";
import { hasAutomaticRowNames, isFrame, rowCountOf } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import { ListVector } from "../../vector/list.ts";
import type { TypedArray } from "../../vector/memory.ts";
import { MultiPartVector } from "../../vector/multi-part.ts";
import { withUtf8 } from "../../vector/utf8.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import type { ByteSink } from "../files.ts";
import {
  HAS_ATTRIBUTES,
  HAS_TAG,
  IN_ASCII,
  IN_UTF8,
  IS_OBJECT,
  ITEM,
  swapByteOrder,
  VALUE_MARK,
  WORKSPACE_MARK,
} from "./format.ts";

const BUFFER_BYTES = 1 << 16;
const FORMAT_VERSION = 2;
const [WRITER_VERSION, OLDEST_READER] = [0x040202, 0x020300];

class Writer {
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private readonly view = new DataView(this.buffer.buffer);
  private used = 0;

  constructor(
    private readonly sink: ByteSink,
    mark: string,
  ) {
    withUtf8(mark, (bytes, length) => this.elements(bytes.subarray(0, length)));
    for (const word of [FORMAT_VERSION, WRITER_VERSION, OLDEST_READER]) this.word(word);
  }

  flush(): void {
    checkInterrupt();
    this.sink.write(this.buffer.slice(0, this.used));
    this.used = 0;
  }

  value(value: RValue): void {
    if (!(value instanceof Vector)) {
      this.word(ITEM.null);
      return;
    }
    const attributes = new Map(value.attributes);
    if (value instanceof Integer64Vector && !value.hasClass()) attributes.set("class", CharacterVector.of("integer64"));
    if (isFrame(value) && hasAutomaticRowNames(value) && rowCountOf(value) > 0)
      attributes.set("row.names", IntegerVector.from([null, -rowCountOf(value)]));
    const type = ITEM[(value instanceof Integer64Vector ? "double" : value.type) as keyof typeof ITEM];
    this.word(type | (attributes.has("class") ? IS_OBJECT : 0) | (attributes.size > 0 ? HAS_ATTRIBUTES : 0));
    this.word(value.length);
    if (value instanceof ListVector) for (const item of value.items) this.value(item);
    else if (value instanceof CharacterVector) for (let i = 0; i < value.length; i++) this.text(value.get(i));
    else this.elements((value as Vector & { values: TypedArray }).values);
    if (attributes.size > 0) this.pairs(attributes);
  }

  pairs(pairs: ReadonlyMap<string, RValue>): void {
    for (const [name, value] of pairs) {
      this.word(ITEM.pair | HAS_TAG);
      this.word(ITEM.symbol);
      this.text(name);
      this.value(value);
    }
    this.word(ITEM.null);
  }

  private text(text: string | null): void {
    if (text === null) {
      this.word(ITEM.string);
      this.word(-1);
      return;
    }
    withUtf8(text, (bytes, length) => {
      this.word(ITEM.string | (length === text.length ? IN_ASCII : IN_UTF8));
      this.word(length);
      this.elements(bytes.subarray(0, length));
    });
  }

  private word(word: number): void {
    if (this.used + 4 > BUFFER_BYTES) this.flush();
    this.view.setInt32(this.used, word);
    this.used += 4;
  }

  private elements(values: TypedArray): void {
    for (let done = 0; done < values.byteLength; ) {
      const count = Math.min(values.byteLength - done, BUFFER_BYTES);
      if (this.used + count > BUFFER_BYTES) this.flush();
      this.buffer.set(new Uint8Array(values.buffer, values.byteOffset + done, count), this.used);
      swapByteOrder(this.buffer.subarray(this.used, this.used + count), values.BYTES_PER_ELEMENT);
      this.used += count;
      done += count;
    }
  }
}

/** Only data can be written. Ask before opening the file, so that a refusal leaves it as it was. */
export function requireSavable(value: RValue): void {
  if (value !== NULL && !(value instanceof Vector && value.type !== "expression" && value.type !== "complex"))
    throw unsupported(`saving a value of type ${value.type}`);
  if (value instanceof MultiPartVector) throw unsupported(`saving a value of class ${value.classes()[0]}`);
  if (value instanceof ListVector) value.items.forEach(requireSavable);
  value.attributes?.forEach(requireSavable);
}

export function writeRds(sink: ByteSink, value: RValue): void {
  const writer = new Writer(sink, VALUE_MARK);
  writer.value(value);
  writer.flush();
}

export function writeWorkspace(sink: ByteSink, variables: ReadonlyMap<string, RValue>): void {
  const writer = new Writer(sink, WORKSPACE_MARK + VALUE_MARK);
  writer.pairs(variables);
  writer.flush();
}
