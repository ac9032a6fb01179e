const encoder = new TextEncoder();
// Without ignoreBOM the decoder would drop a U+FEFF that starts a value.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Browsers refuse shared memory in both directions, so text passes through this plain buffer. */
let passage = new Uint8Array(1024);

function passageFor(byteCount: number): Uint8Array {
  if (byteCount > 1 << 20) return new Uint8Array(byteCount);
  if (passage.length < byteCount) passage = new Uint8Array(2 * byteCount);
  return passage;
}

export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length <= 12) {
    let text = "";
    let i = start;
    while (i < end && bytes[i] < 0x80) text += String.fromCharCode(bytes[i++]);
    if (i === end) return text;
  }
  const plain = passageFor(length);
  plain.set(bytes.subarray(start, end));
  return decoder.decode(plain.subarray(0, length));
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Gives `use` the UTF-8 bytes of `text`. They are valid only during the call. */
export function withUtf8<T>(text: string, use: (bytes: Uint8Array, length: number) => T): T {
  const bytes = passageFor(3 * text.length);
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) return use(bytes, encoder.encodeInto(text, bytes).written);
    bytes[i] = unit;
  }
  return use(bytes, text.length);
}

/** The hash that dictionaries file their entries under. */
export function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash ^ (hash >>> 15);
}
