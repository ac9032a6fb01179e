import { markOf, viewOf } from "../../vector/bytes.ts";

// Arrow's metadata are FlatBuffers, whose lengths the library trusts: one damaged byte would have it list billions of
// fields. So every vector that it will read is first checked against the bytes that there are.

/** Checks what the offset at `position` points to. */
type Check = (buffer: FlatBuffer, position: number) => void;

class FlatBuffer {
  readonly view: DataView;
  /** Parts may point to each other, so the total has a bound too. */
  private itemsLeft: number;

  constructor(bytes: Uint8Array) {
    this.view = viewOf(bytes);
    this.itemsLeft = bytes.length;
  }

  /** Where a field of a table is, or 0 if the table lacks it. Fields count from 0, as in Arrow's `.fbs` files. */
  field(position: number, field: number): number {
    const table = this.follow(position);
    const layout = table - this.view.getInt32(table, true);
    const slot = 4 + 2 * field;
    const offset = slot < this.view.getInt16(layout, true) ? this.view.getInt16(layout + slot, true) : 0;
    return offset && table + offset;
  }

  /** Where the items of a vector are. */
  items(position: number, itemBytes: number): number[] {
    const start = this.follow(position) + 4;
    const count = this.view.getUint32(start - 4, true);
    this.itemsLeft -= count;
    if (this.itemsLeft < 0 || start + count * itemBytes > this.view.byteLength) throw new Error("a bad length");
    return Array.from({ length: count }, (_, k) => start + k * itemBytes);
  }

  /** A 64-bit size or offset. */
  size(position: number): number {
    return position && Number(this.view.getBigUint64(position, true));
  }

  tag(position: number, field: number): number {
    const at = this.field(position, field);
    return at && this.view.getUint8(at);
  }

  private follow(position: number): number {
    return position + this.view.getInt32(position, true);
  }
}

function table(fields: Readonly<Record<number, Check>>): Check {
  return (buffer, position) => {
    for (const [field, check] of Object.entries(fields)) {
      const at = buffer.field(position, Number(field));
      if (at) check(buffer, at);
    }
  };
}

function vector(itemBytes: number, check?: Check): Check {
  return (buffer, position) => {
    for (const item of buffer.items(position, itemBytes)) check?.(buffer, item);
  };
}

const UNION_TYPE = 14;
const BLOCK_BYTES = 24;

const keyValues = vector(4);
const field: Check = (buffer, position) => {
  const type = table(buffer.tag(position, 2) === UNION_TYPE ? { 1: vector(4) } : {});
  table({ 3: type, 5: vector(4, field), 6: keyValues })(buffer, position);
};
const schema = table({ 1: vector(4, field), 2: keyValues });
const bufferCount: Check = (buffer, position) => {
  if (buffer.size(position) > buffer.view.byteLength) throw new Error("a bad count of buffers");
};
const recordBatch: Check = (buffer, position) => {
  table({ 2: vector(16), 4: vector(8, bufferCount) })(buffer, position);
  const columns = buffer.field(position, 1);
  const [first] = columns ? buffer.items(columns, 16) : [];
  if (first && buffer.size(first) !== buffer.size(buffer.field(position, 0))) throw new Error("a bad count of rows");
};
const HEADERS = [table({}), schema, table({ 1: recordBatch }), recordBatch];

/** Gives where the next message starts, or `null` at the end of the stream. */
function verifyMessage(bytes: Uint8Array, offset: number): number | null {
  if (offset === bytes.length) return null;
  const view = viewOf(bytes);
  const start = offset + (view.getInt32(offset, true) === -1 ? 8 : 4);
  const end = start + view.getUint32(start - 4, true);
  if (end === start) return null;
  if (end > bytes.length) throw new Error("a message has no end");
  const message = new FlatBuffer(bytes.subarray(start, end));
  table({ 2: HEADERS[message.tag(0, 1)] ?? HEADERS[0], 4: keyValues })(message, 0);
  return end + message.size(message.field(0, 3));
}

export function verifyArrowStream(bytes: Uint8Array): void {
  for (let offset: number | null = 0; offset !== null; ) offset = verifyMessage(bytes, offset);
}

export function verifyArrowFile(bytes: Uint8Array): void {
  const end = bytes.length - "ARROW1".length - 4;
  const start = end - viewOf(bytes).getUint32(end, true);
  if (start < 0 || markOf(bytes.subarray(end + 4)) !== "ARROW1") throw new Error("its footer is missing");
  const blocks = vector(BLOCK_BYTES, (footer, block) => verifyMessage(bytes, footer.size(block)));
  table({ 1: schema, 2: blocks, 3: blocks, 4: keyValues })(new FlatBuffer(bytes.subarray(start, end)), 0);
}
