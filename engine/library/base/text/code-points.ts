import { decodeUtf8, withUtf8 } from "../../../vector/utf8.ts";

// R counts characters, where JS counts UTF-16 units, of which an emoji takes two.

const SURROGATE = /[\ud800-\udfff]/;

export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

export function characterCount(text: string): number {
  return SURROGATE.test(text) ? Array.from(text).length : text.length;
}

export function byteCount(text: string): number {
  return withUtf8(text, (_, length) => length);
}

/** The characters from `start` up to `end`, which count from 0 and may lie outside the text. */
export function sliceCharacters(text: string, start: number, end = Infinity): string {
  const from = Math.max(start, 0);
  const to = Math.max(end, 0);
  return SURROGATE.test(text) ? Array.from(text).slice(from, to).join("") : text.slice(from, to);
}

/** The UTF-16 offset at which this many characters have passed. */
export function offsetOfCharacter(text: string, count: number): number {
  return sliceCharacters(text, 0, count).length;
}

/** Gives a function from a UTF-16 offset to the number of characters before it. */
export function characterCounter(text: string): (offset: number) => number {
  return SURROGATE.test(text) ? (offset) => characterCount(text.slice(0, offset)) : (offset) => offset;
}

export function utf8Bytes(text: string): Uint8Array {
  return withUtf8(text, (bytes, length) => bytes.slice(0, length));
}

/** A text with one character for each UTF-8 byte of this one. */
export function toByteText(text: string): string {
  return isAscii(text) ? text : Array.from(utf8Bytes(text), (byte) => String.fromCharCode(byte)).join("");
}

export function fromByteText(text: string): string {
  if (isAscii(text)) return text;
  return decodeUtf8(
    Uint8Array.from(text, (character) => character.charCodeAt(0)),
    0,
    text.length,
  );
}
