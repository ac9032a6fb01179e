import { markOf, viewOf } from "../../vector/bytes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, asList } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { automaticRowNames } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { type ArrayKind, allocate, type TypedArray } from "../../vector/memory.ts";
import { RawVector } from "../../vector/raw.ts";
import { decodeUtf8 } from "../../vector/utf8.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { HAS_ATTRIBUTES, HAS_TAG, IN_LATIN1, ITEM, swapByteOrder, VALUE_MARK, WORKSPACE_MARK } from "./format.ts";

const damaged = (): RError => new RError("the file is damaged, or is not one that saveRDS() or save() wrote in binary");

function withSavedAttributes(value: RValue, saved: RValue): RValue {
  if (!(saved instanceof ListVector)) return value;
  const names = saved.nameList() ?? [];
  const classes = asCharacter(saved.field("class") ?? NULL).toStrings();
  const result =
    value instanceof DoubleVector && classes.includes("integer64")
      ? new Integer64Vector(new BigInt64Array(value.values.buffer, value.values.byteOffset, value.length))
      : value.withAttributes(null);
  for (const [k, name] of names.entries()) {
    // A data.table's indices and its pointer to itself mean something only to the process that made them.
    if (name === "index" && names.includes(".internal.selfref")) continue;
    const item = saved.items[k];
    const isCount = name === "row.names" && item instanceof IntegerVector && item.length === 2 && item.isMissing(0);
    result.setAttribute(name, isCount ? automaticRowNames(Math.abs(item.values[1])) : item);
  }
  return result;
}

/** R keeps ranges, and a few other vectors, as a recipe. */
function expanded(kind: string, state: RValue): RValue {
  if (state instanceof ListVector && kind.startsWith("wrap_")) return state.get(0);
  if (state instanceof ListVector && kind === "deferred_string") return asCharacter(state.get(0));
  if (!(state instanceof DoubleVector && kind.startsWith("compact_")))
    throw unsupported(`reading a saved vector of kind ${kind}`);
  const [length, first, step] = state.values;
  return (kind === "compact_intseq" ? IntegerVector : DoubleVector).build(length, (i) => first + i * step);
}

class Reader {
  private readonly view: DataView;
  /** Symbols and pointers, which are written once and then referred to by number. */
  private readonly seen: RValue[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private position: number,
  ) {
    this.view = viewOf(bytes);
    if (decodeUtf8(bytes, this.skip(VALUE_MARK.length), this.position) !== VALUE_MARK) throw damaged();
    const [version] = [this.word(), this.word(), this.word()];
    if (version === 3) this.skip(this.word());
    else if (version !== 2) throw damaged();
  }

  /** A symbol comes as its text, and a chain of pairs as a list. */
  value(flags = this.word()): RValue {
    switch (flags & 0xff) {
      case ITEM.null:
        return NULL;
      case ITEM.reference:
        return this.seen[(flags >> 8 || this.word()) - 1] ?? NULL;
      case ITEM.symbol:
        return this.seen[this.seen.push(CharacterVector.of(this.text())) - 1];
      case ITEM.pair:
        return this.pairs(flags);
      case ITEM.pointer:
        this.seen.push(NULL);
        for (let part = flags & HAS_ATTRIBUTES ? 3 : 2; part > 0; part--) this.value();
        return NULL;
      case ITEM.compact: {
        const [kind] = asCharacter(asList(this.value()).items[0] ?? NULL).toStrings();
        return withSavedAttributes(expanded(kind ?? "", this.value()), this.value());
      }
      default: {
        const vector = this.vector(flags & 0xff);
        return flags & HAS_ATTRIBUTES ? withSavedAttributes(vector, this.value()) : vector;
      }
    }
  }

  private vector(type: number): Vector {
    if (type === ITEM.logical) return new LogicalVector(this.elements(Int32Array, 4));
    if (type === ITEM.integer) return new IntegerVector(this.elements(Int32Array, 4));
    if (type === ITEM.double) return new DoubleVector(this.elements(Float64Array, 8));
    if (type === ITEM.raw) return new RawVector(this.elements(Uint8Array, 1));
    if (type === ITEM.character) return CharacterVector.build(this.count(8), () => this.text());
    if (type === ITEM.list) return ListVector.build(this.count(4), () => this.listItem());
    throw unsupported("reading saved functions, code, environments, complex numbers or S4 objects");
  }

  private listItem(): RValue {
    const flags = this.word();
    const type = flags & 0xff;
    const isKnownSymbol = type === ITEM.reference && this.seen[(flags >> 8) - 1] instanceof CharacterVector;
    if (type === ITEM.symbol || isKnownSymbol) throw unsupported("reading saved code");
    return this.value(flags);
  }

  private pairs(firstFlags: number): ListVector {
    const [names, items]: [string[], RValue[]] = [[], []];
    let flags = firstFlags;
    for (; (flags & 0xff) === ITEM.pair; flags = this.word()) {
      if (flags & HAS_ATTRIBUTES) this.value();
      names.push(flags & HAS_TAG ? (asCharacter(this.value()).toStrings()[0] ?? "") : "");
      items.push(this.value());
    }
    // The chain may end in a value in place of NULL.
    this.value(flags);
    return ListVector.named(items, names);
  }

  private text(): string | null {
    const [flags, length] = [this.word(), this.word()];
    if (length === -1) return null;
    const start = this.skip(length);
    if (!(flags & IN_LATIN1)) return decodeUtf8(this.bytes, start, this.position);
    return Array.from(this.bytes.subarray(start, this.position), (byte) => String.fromCharCode(byte)).join("");
  }

  private elements<A extends TypedArray>(Kind: ArrayKind<A>, width: number): A {
    const values = allocate(Kind, this.count(width));
    const target = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    target.set(this.bytes.subarray(this.skip(target.length), this.position));
    swapByteOrder(target, width);
    return values;
  }

  /** A length, checked against the bytes that are left before anything is allocated for it. */
  private count(leastBytesEach: number): number {
    const count = this.word();
    if (count < 0 || count * leastBytesEach > this.bytes.length - this.position) throw damaged();
    return count;
  }

  private word(): number {
    return this.view.getInt32(this.skip(4));
  }

  /** Returns where the skipped bytes start. */
  private skip(count: number): number {
    if (count < 0 || this.position + count > this.bytes.length) throw damaged();
    this.position += count;
    return this.position - count;
  }
}

const isWorkspace = (bytes: Uint8Array): boolean => /^RDX[23]\n/.test(markOf(bytes.subarray(0, WORKSPACE_MARK.length)));

export function readRds(bytes: Uint8Array): RValue {
  if (isWorkspace(bytes)) throw new RError("save() wrote this file, so read it with load()");
  return new Reader(bytes, 0).value();
}

export function readWorkspace(bytes: Uint8Array): ListVector {
  if (!isWorkspace(bytes)) throw new RError("save() did not write this file: if saveRDS() did, read it with readRDS()");
  return asList(new Reader(bytes, WORKSPACE_MARK.length).value());
}
