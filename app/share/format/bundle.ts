// A bundle is the line `bracket-bundle FORMAT`, and then a parcel.

import { deflate, inflate } from "./compression.ts";
import { contentOf, FORMAT, type Parcel, parcelOf } from "./parcel.ts";
import { Refusal } from "./refusal.ts";

const MAX_BUNDLE_BYTES = 1e9;

const FIRST_LINE = /^bracket-bundle ([1-9]\d{0,5})\n/;
const MAX_FIRST_LINE_BYTES = 32;

export async function writeBundle(parcel: Parcel, signal?: AbortSignal): Promise<Blob> {
  const content = await contentOf(parcel);
  if (content.size > MAX_BUNDLE_BYTES) throw Refusal.tooLarge(MAX_BUNDLE_BYTES);
  return new Blob([`bracket-bundle ${FORMAT}\n`, await deflate(content, signal)]);
}

export async function readBundle(bundle: Blob): Promise<Parcel> {
  const [line, format] = FIRST_LINE.exec(await bundle.slice(0, MAX_FIRST_LINE_BYTES).text()) ?? [];
  if (!line) throw new Refusal("it is not a Bracket bundle, or its start is damaged");
  if (Number(format) > FORMAT) throw Refusal.newer(Number(format));
  return parcelOf(await inflate(bundle.slice(line.length), MAX_BUNDLE_BYTES));
}
