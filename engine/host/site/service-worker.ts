// Gives the site its headers on any host, and keeps it working offline. It belongs to no one release: assets are
// named by their content, so tabs on an old release and on a new one can both be served from one cache.

import { headersFor } from "./headers.ts";
import { OfflineCopy } from "./offline-copy.ts";
import { isAsset, isOpenedFile, PAGE, RELEASE_ELEMENT } from "./paths.ts";

// TypeScript's types for service workers cannot be loaded beside those of the DOM.
interface Extendable {
  waitUntil(work: Promise<unknown>): void;
}

interface FetchEvent extends Extendable {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: Extendable) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
  addEventListener(type: "message", listener: (event: Extendable & { readonly data: string }) => void): void;
};

/** How long a network that neither answers nor fails may hold up a page that is stored. */
const PATIENCE_MILLISECONDS = 3000;

const folder = self.registration.scope;
const copy = new OfflineCopy(folder);

self.addEventListener("install", () => void self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// An idle page sends the name of its release. If storing it fails, the next visit goes on from there.
self.addEventListener("message", (event) => event.waitUntil(copy.complete(event.data).catch(() => {})));

self.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(folder)) return;
  const path = url.slice(folder.length).replace(/[?#].*/, "") || PAGE;
  // The host's other pages, and the user's own files, are not the site's.
  if (isOpenedFile(path) || (mode === "navigate" && path !== PAGE)) return;
  const serve = isAsset(path) ? serveAsset : serveOther;
  event.respondWith(path === PAGE ? servePage(event) : serve(event, path).then((found) => withHeaders(found, path)));
});

async function servePage(event: FetchEvent): Promise<Response> {
  const page = await findPage(event);
  if (!page.ok) return page;
  if (!(await page.clone().text()).includes(RELEASE_ELEMENT)) {
    // Another site lives here now, as often happens on a local port. Our headers would break it.
    event.waitUntil(self.registration.unregister());
    return page;
  }
  return withHeaders((await copy.read(PAGE)) ? page : storing(event, PAGE, page), PAGE);
}

/** The network comes first, so that a new release shows at the next visit. */
async function findPage(event: FetchEvent): Promise<Response> {
  const fresh = fetch(event.request, { cache: "no-cache" });
  const usable = fresh.then(
    (response) => (response.status < 500 ? response : null),
    () => null,
  );
  const stored = await copy.read(PAGE);
  if (!stored) return fresh;
  const patience = new Promise<null>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, null));
  return (await Promise.race([usable, patience])) ?? stored;
}

async function serveAsset(event: FetchEvent, path: string): Promise<Response> {
  const stored = await copy.read(path);
  if (stored) return stored;
  const response = await fetch(event.request);
  // What R code reads has no destination, unlike a script, a style or a font.
  return event.request.destination === "" ? response : storing(event, path, response);
}

/** A demo, or a file on the same host that R code reads. Only a release's own files are ever stored. */
async function serveOther(event: FetchEvent, path: string): Promise<Response> {
  try {
    return await fetch(event.request);
  } catch {
    return (await copy.read(path)) ?? Response.error();
  }
}

function storing(event: FetchEvent, path: string, response: Response): Response {
  event.waitUntil(copy.write(path, response.clone()).catch(() => {}));
  return response;
}

function withHeaders(response: Response, path: string): Response {
  // A new response would hide where a redirect has led, which the engine has to know. Errors have no headers.
  if (response.status === 0 || (response.redirected && path !== PAGE)) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of headersFor(path)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}
