import { openAsNewNotebook } from "../storage/notebooks.ts";
import { readBundle } from "./format/bundle.ts";
import { readLink } from "./format/link.ts";
import type { Parcel } from "./format/parcel.ts";

export async function openLink(payload: string): Promise<void> {
  await openParcel(await readLink(payload));
}

export async function openBundle(bundle: Blob): Promise<void> {
  await openParcel(await readBundle(bundle));
}

function openParcel({ document, files }: Parcel): Promise<void> {
  const contents = files.map((file) => ({ path: file.name, content: file }));
  return openAsNewNotebook({ document, files: contents, origin: "stranger" });
}
