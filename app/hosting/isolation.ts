/** After this long the page starts on one thread. The next visit has the service worker from its start. */
const PATIENCE_MILLISECONDS = 4000;
/** Set from just before the reload until the page is isolated, so that a reload that does not help is the last. */
const HAS_RELOADED = "bracket-reloaded-for-isolation";

/** Fails where service workers are missing or blocked. */
export async function startServiceWorker(): Promise<ServiceWorker> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  return registration.active ?? ((await navigator.serviceWorker.ready).active as ServiceWorker);
}

/**
 * Threads need headers that a plain host does not send. The service worker adds them, but only to a page that it
 * has served, so the first visit reloads once. Says whether that reload is under way; if so, nothing should be shown.
 */
export async function reloadForIsolation(): Promise<boolean> {
  try {
    if (crossOriginIsolated) sessionStorage.removeItem(HAS_RELOADED);
    if (crossOriginIsolated || !import.meta.env.PROD || self !== top) return false;
    if (sessionStorage.getItem(HAS_RELOADED)) return false;
    const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
    if (!(await Promise.race([startServiceWorker(), patience]))) return false;
    sessionStorage.setItem(HAS_RELOADED, "yes");
    location.reload();
    return true;
  } catch {
    // Without a service worker, or without storage, the page runs on one thread.
    return false;
  }
}
