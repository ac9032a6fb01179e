import { isAsset, listOf, PAGE } from "./paths.ts";

/** Each open tab holds a lock that names its release: see `app/hosting/offline.ts`. */
const RELEASE_LOCK = "bracket-release ";

/** The site's files in the browser's cache. Several sites can share an origin, so each folder has its own. */
export class OfflineCopy {
  constructor(private readonly folder: string) {}

  async read(path: string): Promise<Response | undefined> {
    try {
      return await (await this.open()).match(this.folder + path, { ignoreVary: true });
    } catch {
      // Where storage is blocked, the site still works from the network.
      return undefined;
    }
  }

  /** Some hosts answer with their front page for a file that is missing. */
  async write(path: string, response: Response): Promise<void> {
    const isPage = response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
    if (response.status !== 200 || isPage !== path.endsWith(".html")) throw new Error(`the host has no ${path}`);
    await (await this.open()).put(this.folder + path, response);
  }

  /**
   * Stores a release whole. Its page replaces the last one only when all else is there, so that an attempt
   * that is cut short leaves the last release working. Its list comes last, and marks it as complete.
   */
  async complete(release: string): Promise<void> {
    const stored = await this.read(listOf(release));
    const list = stored ?? (await this.download(listOf(release)));
    const paths: string[] = await list.clone().json();
    const page = await this.download(PAGE);
    // A tab on an earlier release must not undo the work of a later one.
    if (!(await page.clone().text()).includes(release)) return;
    for (const path of stored ? [] : paths) {
      if (!isAsset(path) || !(await this.read(path))) await this.write(path, await this.download(path));
    }
    await this.write(PAGE, page);
    await this.write(listOf(release), list);
    if (!(await isAnotherReleaseOpen(release))) await this.keepOnly([...paths, PAGE, listOf(release)]);
  }

  private open(): Promise<Cache> {
    return caches.open(`bracket ${this.folder}`);
  }

  private download(path: string): Promise<Response> {
    return fetch(this.folder + path, { cache: isAsset(path) ? "default" : "no-cache", priority: "low" });
  }

  private async keepOnly(paths: readonly string[]): Promise<void> {
    const kept = new Set(paths.map((path) => this.folder + path));
    const cache = await this.open();
    for (const request of await cache.keys()) if (!kept.has(request.url)) await cache.delete(request);
  }
}

async function isAnotherReleaseOpen(release: string): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.some(({ name }) => name?.startsWith(RELEASE_LOCK) && name !== RELEASE_LOCK + release);
}
