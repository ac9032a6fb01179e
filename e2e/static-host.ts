import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const FOLDER = "/tools/bracket/";
const TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".svg", "image/svg+xml"],
]);

/** A server on this machine that remembers what it was asked for. */
export class TestServer {
  readonly requests: string[] = [];
  private readonly server: Server;

  constructor(answer: RequestListener) {
    this.server = createServer(answer).on("request", ({ url }) => this.requests.push(url ?? ""));
  }

  /** Gives its origin. */
  async start(): Promise<string> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }
}

/** The built site under a sub-path, with no header but the type. `publish` may change what a path gives. */
export class StaticHost extends TestServer {
  publish = (path: string): Promise<Buffer | string> => readFile(`dist/site/${path}`);

  constructor() {
    super(async ({ url = "" }, response) => {
      const path = url.startsWith(FOLDER) ? decodeURI(url.slice(FOLDER.length)) || "index.html" : null;
      const content = path === null ? null : await this.publish(path).catch(() => null);
      if (content === null) response.writeHead(404).end();
      else response.writeHead(200, { "Content-Type": TYPES.get(extname(path ?? "")) ?? "text/plain" }).end(content);
    });
  }

  /** Gives the page's address. */
  override async start(): Promise<string> {
    return (await super.start()) + FOLDER;
  }
}
