import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import type { Plugin } from "vite";
import { PAGE_POLICY } from "../site/headers.ts";
import { isOpenedFile, listOf, PAGE, RELEASE_ELEMENT, SERVICE_WORKER } from "../site/paths.ts";

/** Stands in the page until all files are written, and the release can be named by their hash. */
const UNNAMED_RELEASE = "unnamed-release";
const COMPRESSIBLE = /\.(html|js|css|svg|json|csv|tsv|txt|R)$/;

/** Finishes the built site for hosting: a content policy, the service worker, a list of files, compressed copies. */
export function hostedSite(): Plugin {
  return {
    name: "hosted-site",
    apply: "build",
    buildStart() {
      this.emitFile({ type: "chunk", id: "engine/host/site/service-worker.ts", fileName: SERVICE_WORKER });
    },
    // The character set has to come early, and the policy before all that it governs.
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&
    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />
    ${RELEASE_ELEMENT} content="${UNNAMED_RELEASE}" />`,
      ),
    writeBundle: { order: "post", sequential: true, handler: ({ dir }) => finish(dir as string) },
  };
}

async function finish(folder: string): Promise<void> {
  const files = await readFolder(folder);
  const hash = createHash("sha256");
  for (const [path, content] of files) hash.update(path).update(content);
  const release = hash.digest("hex").slice(0, 16);
  const offline = [...files.keys()].filter((path) => path !== PAGE && path !== SERVICE_WORKER && !isOpenedFile(path));

  files.set(PAGE, Buffer.from(String(files.get(PAGE)).replace(UNNAMED_RELEASE, release)));
  await writeFile(join(folder, PAGE), files.get(PAGE) as Buffer);
  await writeFile(join(folder, listOf(release)), JSON.stringify(offline.map(encodeURI)));
  const texts = [...files].filter(([path]) => COMPRESSIBLE.test(path) && !isOpenedFile(path));
  await Promise.all(texts.map(([path, content]) => writeCompressed(join(folder, path), content)));
}

/** By path from the folder, in order. */
async function readFolder(folder: string): Promise<Map<string, Buffer>> {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  const files = new Map<string, Buffer>();
  for (const path of paths.sort()) files.set(relative(folder, path).replaceAll(sep, "/"), await readFile(path));
  return files;
}

async function writeCompressed(path: string, content: Buffer): Promise<void> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
  await writeFile(`${path}.br`, await promisify(brotliCompress)(content, { params }));
  await writeFile(`${path}.gz`, await promisify(gzip)(content, { level: constants.Z_BEST_COMPRESSION }));
}
