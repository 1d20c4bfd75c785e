// Storage may be blocked or full. Nothing depends on it, so each of these answers in place of throwing.

const PREFIX = 'lexbounds.';

/** `sessionStorage` ends with the tab, which suits what the next user of a shared machine should not find. */
type Shelf = 'localStorage' | 'sessionStorage';

export function recall(key: string, shelf: Shelf = 'localStorage'): string | null {
  try {
    return window[shelf].getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Null forgets the key. False if it could not be done. */
export function keep(key: string, value: string | null, shelf: Shelf = 'localStorage'): boolean {
  try {
    if (value === null) window[shelf].removeItem(PREFIX + key);
    else window[shelf].setItem(PREFIX + key, value);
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
