import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { downloadError } from "../../io/download.ts";
import { type ByteSource, bytesSource, JoinedSource } from "../../io/files.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";

const SILENCE_SECONDS = 60;
const WAIT_MILLISECONDS = 100;

export interface DownloadTask {
  readonly url: string;
  readonly port: MessagePort;
  /** Counts the messages sent to `port`. */
  readonly sent: Int32Array;
}

/** A piece of the content, the cause of a failure, or `null` at the end. */
export type DownloadMessage = Uint8Array | string | null;

/** Node's `fetch` cannot be waited for, so another thread does it while this one sleeps. */
export function download(url: string): ByteSource {
  const { port1: inbox, port2: port } = new MessageChannel();
  const task: DownloadTask = { url, port, sent: new Int32Array(new SharedArrayBuffer(4)) };
  const builtFile = "./download-thread.js";
  const thread = new Worker(new URL(builtFile, import.meta.url), { workerData: task, transferList: [port] });
  try {
    const content = new JoinedSource();
    for (let received = 0; ; received++) {
      awaitMessage(task, received);
      const message = receiveMessageOnPort(inbox)?.message as DownloadMessage;
      if (message === null) return content;
      if (typeof message === "string") throw downloadError(url, message);
      content.add(bytesSource(message));
    }
  } finally {
    inbox.close();
    void thread.terminate();
  }
}

function awaitMessage({ url, sent }: DownloadTask, received: number): void {
  for (let waited = 0; waited < SILENCE_SECONDS * 1000; waited += WAIT_MILLISECONDS) {
    checkInterrupt();
    Atomics.wait(sent, 0, received, WAIT_MILLISECONDS);
    if (Atomics.load(sent, 0) !== received) return;
  }
  throw downloadError(url, `the server was silent for ${SILENCE_SECONDS} seconds`);
}
