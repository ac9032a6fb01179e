import { downloadError, refusal } from "../../io/download.ts";
import type { ByteSource } from "../../io/files.ts";
import { ChangeRefused } from "../../table/journal.ts";
import { cellErrorOf } from "../../workspace/cell-error.ts";
import { ConsentNeeded } from "../../workspace/consent-needed.ts";
import type { Reach, RunOutcome } from "../../workspace/protocol.ts";
import { isOpenedFile } from "../site/paths.ts";
import { blobSource } from "./blob-source.ts";

interface Permit {
  readonly reach: Reach;
  question: ConsentNeeded | null;
}

/** The running cell's. Nothing else may download: no preview, and no method that formats a grid's rows. */
let permit: Permit | null = null;

export function withDownloads(reach: Reach, runCell: () => RunOutcome): RunOutcome {
  const granted: Permit = { reach, question: null };
  permit = granted;
  try {
    const outcome = runCell();
    // No handler sees the question, but `finally` or `on.exit` could put something else in its place.
    return granted.question ? { ...outcome, error: cellErrorOf(granted.question, "") } : outcome;
  } finally {
    permit = null;
  }
}

/** A worker may wait for a request. The browser keeps a large answer on the disk. */
export function download(url: string): ByteSource {
  if (!permit) throw new ChangeRefused("only a cell that is run may download");
  const address = new URL(url);
  checkReach(permit, address, null);
  const request = new XMLHttpRequest();
  try {
    request.open("GET", address, false);
    request.responseType = "blob";
    request.send();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw downloadError(url, likelyCause(address));
  }
  // A browser follows redirects unasked. But the code learns nothing of an answer from elsewhere, not even its status.
  checkReach(permit, new URL(request.responseURL), address.origin);
  if (request.status < 200 || request.status > 299)
    throw downloadError(url, refusal(request.status, request.statusText));
  return blobSource(url, request.response ?? new Blob());
}

/** The page's own origin needs consent like any other, as it may hold private files and gets the user's cookies. */
function checkReach(permit: Permit, address: URL, redirectedFrom: string | null): void {
  if (permit.reach === "anywhere") return;
  const { origin, pathname, search } = address;
  if (origin === location.origin && isOpenedFile(pathname.slice(1)))
    throw downloadError(address.href, "code from elsewhere may not read the files that were named to `bracket`");
  if (permit.reach.includes(origin)) return;
  // Without any name and password, which could be made to look like a host.
  permit.question ??= new ConsentNeeded({ origin, address: origin + pathname + search, redirectedFrom });
  throw permit.question;
}

/** Browsers do not tell a page why a request failed. */
function likelyCause({ protocol, origin }: URL): string {
  if (!navigator.onLine) return "the browser is offline";
  if (origin === location.origin) return "the server cannot be reached";
  if (protocol === "http:" && location.protocol === "https:")
    return "a secure page may not read http addresses. Try https";
  return "the server cannot be reached, or does not let other sites read it (CORS). Download the file, and drop it here";
}
