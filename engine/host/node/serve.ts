import { createReadStream, statSync } from "node:fs";
import { stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from "node:http";
import { basename } from "node:path";
import { pipeline } from "node:stream/promises";
import sirv from "sirv";
import { headersFor } from "../site/headers.ts";
import { isAsset } from "../site/paths.ts";

export const LOOPBACK = "127.0.0.1";

/** Another name that leads here is a stranger's page, whose domain has been pointed at this machine. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** Serves the built site, and `files` for the page to open. No part of a request ever becomes a path on the disk. */
export function createAppServer(siteFolder: string, files: readonly string[]): Server {
  const serveSite = sirv(siteFolder, { etag: true, brotli: true, gzip: true, setHeaders: allowCaching });
  const listing = files.map((path, position) => ({ name: basename(path), url: `opened/${position}` }));
  const versioned = (): object[] => listing.map((file, position) => ({ ...file, version: versionOf(files[position]) }));

  return createServer((request, response) => {
    response.setHeaders(headersFor(request.url?.slice(1) ?? "")).setHeader("Cache-Control", "no-cache");
    const file = files[listing.findIndex(({ url }) => request.url === `/${url}`)];
    if (!OWN_HOST.test(request.headers.host ?? "")) refuse(response, 403);
    else if (request.method !== "GET" && request.method !== "HEAD")
      refuse(response.setHeader("Allow", "GET, HEAD"), 405);
    else if (request.url === "/opened.json")
      response.setHeader("Content-Type", "application/json").end(JSON.stringify(versioned()));
    else if (file !== undefined) void sendFile(file, response);
    else serveSite(withoutRange(request), response, () => refuse(response, 404));
  });
}

function allowCaching(response: ServerResponse, path: string): void {
  if (isAsset(path.slice(1))) response.setHeader("Cache-Control", "max-age=31536000, immutable");
}

/** The page asks for none, and sirv throws on one that runs backwards. */
function withoutRange(request: IncomingMessage): IncomingMessage {
  delete request.headers.range;
  return request;
}

/** By this the page knows whether the copy that it has stored is still good. */
function versionOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return `${basename(path)}/${size}/${mtimeMs}`;
  } catch {
    return `${basename(path)}/gone`;
  }
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, { "Content-Type": "text/plain" }).end(`${STATUS_CODES[status]}\n`);
}

async function sendFile(path: string, response: ServerResponse): Promise<void> {
  try {
    const { size } = await stat(path);
    response.writeHead(200, {
      "Content-Type": "application/octet-stream",
      "Content-Length": size,
      "Cache-Control": "no-store",
    });
    await pipeline(createReadStream(path), response);
  } catch {
    // Once the answer has begun, the pipeline's broken connection tells the page.
    if (!response.headersSent) refuse(response, 404);
  }
}
