// The headers that the site needs. The command's server sends them, and on other hosts the service worker does.

/** What a meta element can say too, for a host that sends no headers. */
export const PAGE_POLICY = [
  "default-src 'self'",
  // CodeMirror writes its own style element.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

const POLICY = `${PAGE_POLICY}; frame-ancestors 'none'`;

/** R code may read a URL. Only the worker that runs it may connect elsewhere, never the page. */
const ENGINE_SCRIPT = /^assets\/engine-worker-[\w-]+\.js$/;
const ENGINE_POLICY = `${POLICY}; connect-src 'self' http: https:`;

/** A worker obeys the headers of its own script, so every response has them all. `path` starts at the site's folder. */
export function headersFor(path: string): Map<string, string> {
  return new Map([
    ["Cross-Origin-Opener-Policy", "same-origin"],
    ["Cross-Origin-Embedder-Policy", "require-corp"],
    ["Cross-Origin-Resource-Policy", "same-origin"],
    ["Content-Security-Policy", ENGINE_SCRIPT.test(path) ? ENGINE_POLICY : POLICY],
    ["X-Content-Type-Options", "nosniff"],
    ["Referrer-Policy", "no-referrer"],
  ]);
}
