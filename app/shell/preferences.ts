// Where storage is blocked, a choice lasts until the page closes.

function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

export function readPreference(name: string): string | null {
  return withStorage((storage) => storage.getItem(`bracket.${name}`));
}

export function writePreference(name: string, value: string): void {
  withStorage((storage) => storage.setItem(`bracket.${name}`, value));
}
