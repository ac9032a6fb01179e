// A link ends in `#notebook=FORMAT.PARCEL`, with the parcel in URL-safe base 64. Browsers send no fragment to the host.

import { deflate, inflate } from "./compression.ts";
import { contentOf, FORMAT, type Parcel, parcelOf } from "./parcel.ts";
import { Refusal } from "./refusal.ts";

/** All current browsers open an address of this length. */
export const MAX_LINK_LENGTH = 64_000;
export const MAX_LINK_BYTES = 16e6;

const PAYLOAD = /^([1-9]\d{0,5})\.(.*)$/;
/** What mail and chat programs add: breaks in a long line, and the punctuation after it. */
const ADDED_ON_THE_WAY = /%(20|0A|0D)|\s|([.,;:!?)\]]|%3E|%22){1,3}$/gi;

/** `null` if it would be too long. */
export async function writeLink(pageAddress: string, parcel: Parcel, signal?: AbortSignal): Promise<string | null> {
  const content = await contentOf(parcel);
  if (content.size > MAX_LINK_BYTES) return null;
  const packed = await deflate(content, signal);
  if (packed.size > MAX_LINK_LENGTH) return null;
  const link = `${pageAddress}#notebook=${FORMAT}.${toBase64(new Uint8Array(await packed.arrayBuffer()))}`;
  return link.length > MAX_LINK_LENGTH ? null : link;
}

/** `payload` is what follows `#notebook=`. */
export async function readLink(payload: string): Promise<Parcel> {
  const [, format, text] = PAYLOAD.exec(payload) ?? [];
  if (!format) throw Refusal.damaged();
  // A later format need not be base 64.
  if (Number(format) > FORMAT) throw Refusal.newer(Number(format));
  const packed = new Blob([fromBase64(text.replace(ADDED_ON_THE_WAY, ""))]);
  return parcelOf(await inflate(packed, MAX_LINK_BYTES));
}

function toBase64(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (/[^\w-]/.test(text) || text.length % 4 === 1) throw Refusal.damaged();
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}
