/** Ample time for a download to start, after which it no longer needs its address. */
const DOWNLOAD_MILLISECONDS = 60_000;

export function download(name: string, content: Blob): void {
  // Without a type the browser would guess one, and add its extension to the name.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}
