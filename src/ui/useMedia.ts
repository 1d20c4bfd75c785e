import { useSyncExternalStore } from 'react';

type Source = readonly [subscribe: (onChange: () => void) => () => void, read: () => boolean];

/** Kept, since making one has the browser parse the query. */
const sources = new Map<string, Source>();

function sourceOf(list: MediaQueryList): Source {
  const subscribe = (onChange: () => void) => {
    list.addEventListener('change', onChange);
    return () => list.removeEventListener('change', onChange);
  };
  return [subscribe, () => list.matches];
}

/** For what must follow a media query and is beyond CSS, such as the order of the page for the keyboard. */
export function useMedia(query: string): boolean {
  if (!sources.has(query)) sources.set(query, sourceOf(matchMedia(query)));
  return useSyncExternalStore(...sources.get(query)!);
}
