import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type RequestOptions, request } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { createAppServer, LOOPBACK } from "./serve.ts";
import { serveApp } from "./serve-command.ts";

const folder = mkdtempSync(join(tmpdir(), "bracket-serve-"));
const inFolder = (name: string): string => join(folder, name);
mkdirSync(inFolder("site/assets"), { recursive: true });
const ASSETS = ["", ".br", ".gz"].map((ending) => `site/assets/a.js${ending}`);
for (const name of ["site/index.html", "site/worker.js", ...ASSETS, "a b.csv", "gone.csv", "private.csv"]) {
  writeFileSync(inFolder(name), `content of ${name}`);
}
const server = createAppServer(inFolder("site"), [inFolder("a b.csv"), inFolder("gone.csv")]);
await once(server.listen(0, LOOPBACK), "listening");
const { port } = server.address() as AddressInfo;

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

async function ask(path: string, options: RequestOptions = {}) {
  const [response] = await once(request({ host: LOOPBACK, port, path, agent: false, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test.each([
  ["/", "site/index.html"],
  ["/worker.js", "site/worker.js"],
])("%s is served isolated and under a content policy", async (path, name) => {
  expect(await ask(path)).toMatchObject({
    status: 200,
    body: `content of ${name}`,
    headers: {
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
      "content-security-policy": expect.stringContaining("default-src 'self';"),
    },
  });
});

test.each([
  ["gzip, br", "br", ASSETS[1]],
  ["gzip", "gzip", ASSETS[2]],
  ["identity", undefined, ASSETS[0]],
])("a browser that accepts %s gets the copy for it", async (accepted, encoding, name) => {
  const { headers, body } = await ask("/assets/a.js", { headers: { "accept-encoding": accepted } });
  expect([body, headers["content-encoding"], headers["content-type"]]).toEqual([
    `content of ${name}`,
    encoding,
    "text/javascript",
  ]);
});

test("only assets that exist may be cached without asking again", async () => {
  const answers = await Promise.all(["/assets/a.js", "/assets/none.js", "/"].map((path) => ask(path)));
  expect(answers.map(({ headers }) => headers["cache-control"])).toEqual([
    expect.stringContaining("immutable"),
    "no-cache",
    "no-cache",
  ]);
});

test("the named files are listed without their folders, and served", async () => {
  const listing = JSON.parse((await ask("/opened.json")).body);
  expect(listing.map(({ name }) => name)).toEqual(["a b.csv", "gone.csv"]);
  expect((await ask(`/${listing[0].url}`)).body).toBe("content of a b.csv");
  rmSync(inFolder("gone.csv"));
  expect((await ask(`/${listing[1].url}`)).status).toBe(404);
});

test.each(["/private.csv", "/../private.csv", "/%2e%2e/private.csv", "/opened/../private.csv", "/opened/2", "/%"])(
  "%s is not served",
  async (path) => expect((await ask(path)).status).toBe(404),
);

test("only this machine's own names are answered", async () => {
  const statusFor = async (host: string) => (await ask("/opened/0", { headers: { host } })).status;
  expect(await statusFor(`localhost:${port}`)).toBe(200);
  expect(await statusFor(`other.test:${port}`)).toBe(403);
  expect(await statusFor(`localhost.other.test:${port}`)).toBe(403);
});

test("nothing can be written, and a malformed range does no harm", async () => {
  expect((await ask("/opened/0", { method: "PUT" })).status).toBe(405);
  expect((await ask("/", { headers: { range: "bytes=9-2" } })).status).toBe(200);
});

test.each([
  ["a busy port", "site", String(port), [], /port \d+ is in use/],
  ["a port that is no number", "site", "http", [], /--port must be a whole number/],
  ["a missing file", "site", "0", ["none.csv"], /none.csv": there is no such file/],
  ["a folder", "site", "0", ["site"], /it is not a file/],
  ["two files of one name", "site", "0", ["a b.csv", "a b.csv"], /the same name/],
  ["a site that is not built", "none", "0", [], /npm run build/],
])("the command explains %s", async (_, site, portText, files, message) => {
  await expect(serveApp(inFolder(site), portText, files.map(inFolder))).rejects.toThrow(message);
});
