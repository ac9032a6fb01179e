// What the paths under the site's folder mean.

export const PAGE = "index.html";
export const SERVICE_WORKER = "service-worker.js";
/** Starts the element by which the page names its release. */
export const RELEASE_ELEMENT = '<meta name="release"';

/** Its name has a hash of its content, so it never changes. */
export function isAsset(path: string): boolean {
  return path.startsWith("assets/");
}

/** The list of the files that were named to the `bracket` command, or one of them. They are the user's. */
export function isOpenedFile(path: string): boolean {
  return path === "opened.json" || path.startsWith("opened/");
}

/** The list of a release's files. */
export function listOf(release: string): string {
  return `assets/release-${release}.json`;
}
