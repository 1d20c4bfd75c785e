import { create } from 'zustand';
import { keep, recall } from '../store/storage.ts';
import { currentId } from './content/replaced.ts';

const stored = (): string[] => recall('lessons')?.split(' ') ?? [];

/** The ids of the slides that have been read, and of the checks that have been answered rightly. */
export const useProgress = create<{ readonly done: readonly string[] }>(() => ({
  done: stored().map(currentId),
}));

export function markDone(id: string): void {
  // Another tab may have added to the stored list.
  const done = [...new Set([...useProgress.getState().done, ...stored(), id])];
  keep('lessons', done.join(' '));
  useProgress.setState({ done: done.map(currentId) });
}
