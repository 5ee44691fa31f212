// The browser's local storage, which may be full or forbidden. Neither is an error here.

const PREFIX = "paretoscope.";

function attempt<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

export function load(key: string): unknown {
  return attempt((storage): unknown => JSON.parse(storage.getItem(PREFIX + key) ?? "null")) ?? undefined;
}

/** Reports whether the value was stored. */
export function save(key: string, value: unknown): boolean {
  return attempt((storage) => storage.setItem(PREFIX + key, JSON.stringify(value)) === undefined) ?? false;
}

export function erase(key: string): void {
  attempt((storage) => storage.removeItem(PREFIX + key));
}

export function keysUnder(prefix: string): string[] {
  const all = attempt((storage) => Object.keys(storage)) ?? [];
  return all.filter((key) => key.startsWith(PREFIX + prefix)).map((key) => key.slice(PREFIX.length));
}
