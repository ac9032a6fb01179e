/**
 * A worker that the browser ends raises no event, but it does let go of its locks. This takes one for good, and gives
 * its name, or `null` where there are no locks.
 */
export function holdLifeline(): Promise<string | null> {
  return new Promise<string>((resolve, reject) => {
    const name = `bracket-engine ${crypto.randomUUID()}`;
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  }).catch(() => null);
}
