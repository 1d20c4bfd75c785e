// Storage may be blocked or full. The app works without it, so these functions never throw.

const PREFIX = 'lexbounds.';

/** `sessionStorage` is cleared with its tab, so it suits what the next user of a shared machine should not find. */
type StorageName = 'localStorage' | 'sessionStorage';

export function recall(key: string, storage: StorageName = 'localStorage'): string | null {
  try {
    return window[storage].getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Stores a value, or removes the key if the value is null. Returns false if storage refused. */
export function keep(key: string, value: string | null, storage: StorageName = 'localStorage'): boolean {
  try {
    if (value === null) window[storage].removeItem(PREFIX + key);
    else window[storage].setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}

export function keptKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : [],
    );
  } catch {
    return [];
  }
}

const risks: (() => boolean)[] = [];

/** Makes the browser ask before the page is left, whenever something of the user's could not be stored. */
export function askBeforeLeaving(isUnstored: () => boolean): void {
  risks.push(isUnstored);
}

export function hasUnstoredWork(): boolean {
  return risks.some((isUnstored) => isUnstored());
}
