import { create } from 'zustand';
import type { Lecture } from '../scenario/lecture.ts';
import { followPage } from './page.ts';

/** Set while a handout replaces the page. It names the deck or lesson, by one of its slides. */
export const useHandout = create<{ readonly lecture: Lecture | null }>(() => ({ lecture: null }));

export function showHandout(lecture: Lecture | null): void {
  useHandout.setState({ lecture });
}

// Opening a link, or going back in the browser, leaves the handout.
followPage((now, before) => now.scenario !== before.scenario && showHandout(null));
