import { downloadError, refusal } from "../../io/download.ts";
import type { ByteSource } from "../../io/files.ts";
import { blobSource } from "./blob-source.ts";

/** A worker may wait for a request. The browser keeps a large answer on the disk. */
export function download(url: string): ByteSource {
  const request = new XMLHttpRequest();
  try {
    request.open("GET", url, false);
    request.responseType = "blob";
    request.send();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw downloadError(url, likelyCause(new URL(url)));
  }
  if (request.status < 200 || request.status > 299)
    throw downloadError(url, refusal(request.status, request.statusText));
  return blobSource(url, request.response ?? new Blob());
}

/** Browsers do not tell a page why a request failed. */
function likelyCause({ protocol, origin }: URL): string {
  if (!navigator.onLine) return "the browser is offline";
  if (origin === location.origin) return "the server cannot be reached";
  if (protocol === "http:" && location.protocol === "https:")
    return "a secure page may not read http addresses. Try https";
  return "the server cannot be reached, or does not let other sites read it (CORS). Download the file, and drop it here";
}
