export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A few bytes as one character each, to compare with the mark of a format. */
export function markOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes);
}
