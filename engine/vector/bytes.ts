export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Copies a short run four bytes at a time, and gives the position after it in `target`. */
export function copyBytes(source: DataView, start: number, end: number, target: DataView, at: number): number {
  const shift = at - start;
  if (end - start < 4) for (let i = start; i < end; i++) target.setUint8(i + shift, source.getUint8(i));
  else {
    for (let i = start; i < end - 4; i += 4) target.setInt32(i + shift, source.getInt32(i, true), true);
    target.setInt32(end - 4 + shift, source.getInt32(end - 4, true), true);
  }
  return end + shift;
}

/** A few bytes as one character each, to compare with the mark of a format. */
export function markOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
