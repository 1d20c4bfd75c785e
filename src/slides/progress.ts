import { create } from 'zustand';
import { keep, recall } from '../store/storage.ts';
import { currentId } from './content/replaced.ts';

const stored = (key: string): string[] => recall(key)?.split(' ') ?? [];

interface Progress {
  /** The ids of the slides that have been read, and of the checks that have been answered rightly. */
  readonly done: readonly string[];
  /** The ids of the slides that have been opened, with the latest last. */
  readonly visited: readonly string[];
}

export const useProgress = create<Progress>(() => ({
  done: stored('lessons').map(currentId),
  visited: stored('lessons-visited').map(currentId),
}));

export function markDone(id: string): void {
  // Another tab may have added to the stored list.
  const done = [...new Set([...useProgress.getState().done, ...stored('lessons'), id])];
  keep('lessons', done.join(' '));
  useProgress.setState({ done: done.map(currentId) });
}

export function markVisited(id: string): void {
  const visited = [...useProgress.getState().visited.filter((other) => other !== id), id];
  keep('lessons-visited', visited.join(' '));
  useProgress.setState({ visited });
}
