import { create } from 'zustand';
import { keep, recall } from '../store/storage.ts';

// The first screen invites a newcomer to the lessons, so this file loads them only when they are wanted.

export const useWelcome = create<{ readonly isNew: boolean }>(() => ({ isNew: recall('welcomed') === null }));

export function dismissWelcome(): void {
  keep('welcomed', 'yes');
  useWelcome.setState({ isNew: false });
}

export async function startLessons(): Promise<void> {
  (await import('./show.ts')).showFirstLesson();
}
