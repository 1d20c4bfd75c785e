const KEY = 'lexbounds.theme';
const root = (): HTMLElement => document.documentElement;

/** Storage may be blocked, and then the choice lasts only as long as the page. */
function withStorage(action: (storage: Storage) => void): void {
  try {
    action(localStorage);
  } catch {
    // Nothing else depends on it.
  }
}

/** The theme is the reader's own, so it stays out of links. */
export function restoreTheme(): void {
  withStorage((storage) => {
    const theme = storage.getItem(KEY);
    if (theme) root().dataset.theme = theme;
  });
}

export function switchTheme(): void {
  const { theme } = root().dataset;
  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  const next = isDark ? 'light' : 'dark';
  root().dataset.theme = next;
  withStorage((storage) => storage.setItem(KEY, next));
}
