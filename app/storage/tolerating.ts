/** For `localStorage` and `sessionStorage`, which may be blocked or full. Gives `null` if the access fails. */
export function tolerating<T>(access: () => T): T | null {
  try {
    return access();
  } catch {
    return null;
  }
}
