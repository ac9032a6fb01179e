import { workerData } from "node:worker_threads";
import { MAX_DOWNLOAD_BYTES, refusal, TOO_LARGE_TO_DOWNLOAD } from "../../io/download.ts";
import type { DownloadMessage, DownloadTask } from "./download.ts";

const CAUSES = new Map([
  ["ECONNREFUSED", "the server refused the connection"],
  ["ENOTFOUND", "there is no server of that name"],
  ["EAI_AGAIN", "the server's name could not be looked up"],
  ["UND_ERR_CONNECT_TIMEOUT", "the server does not answer"],
  ["UND_ERR_SOCKET", "the connection broke off"],
  ["ECONNRESET", "the connection broke off"],
]);

const { url, port, sent } = workerData as DownloadTask;

function send(message: DownloadMessage): void {
  port.postMessage(message);
  Atomics.add(sent, 0, 1);
  Atomics.notify(sent, 0);
}

/** Gives the cause of a failure, if there is one. */
async function sendContent(): Promise<string | null> {
  const response = await fetch(url);
  if (!response.ok) return refusal(response.status, response.statusText);
  if (Number(response.headers.get("Content-Length")) > MAX_DOWNLOAD_BYTES) return TOO_LARGE_TO_DOWNLOAD;
  let size = 0;
  for await (const piece of response.body ?? []) {
    size += piece.length;
    if (size > MAX_DOWNLOAD_BYTES) return TOO_LARGE_TO_DOWNLOAD;
    // A view would be sent with all of the buffer behind it.
    send(piece.slice());
  }
  return null;
}

sendContent().then(send, (error: Error) => {
  const { code = "", message } = (error.cause ?? error) as NodeJS.ErrnoException;
  send(CAUSES.get(code) ?? message);
});
