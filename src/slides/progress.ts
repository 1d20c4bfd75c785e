import { create } from 'zustand';
import { keep, recall } from '../store/storage.ts';

/** The ids of the slides that have been read, and of the checks that have been answered rightly. */
export const useProgress = create<{ readonly done: readonly string[] }>(() => ({
  done: recall('lessons')?.split(' ') ?? [],
}));

export function markDone(id: string): void {
  // Another tab may have added to the stored list.
  const done = [...new Set([...useProgress.getState().done, ...(recall('lessons')?.split(' ') ?? []), id])];
  keep('lessons', done.join(' '));
  useProgress.setState({ done });
}
