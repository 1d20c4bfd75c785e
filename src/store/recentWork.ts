import { create } from 'zustand';
import { DEFAULT_SCENARIO } from '../scenario/schema.ts';
import { printWork, writtenIn, type Work } from '../scenario/work.ts';
import type { Revision, Scene } from './scene.ts';
import { askBeforeLeaving, keep, keptKeys, recall } from './storage.ts';

// Each piece of work has a key of its own in storage, so that two tabs never overwrite each other's.

export const MOST_RECENT_WORK = 20;
const PREFIX = 'work.';
/** Work is stored once typing or a drag has paused for this long. */
const PAUSE_MS = 400;

export interface RecentWork {
  /** The time of its last change in milliseconds, a dot, and a hash of what was written. */
  readonly id: string;
  /** The work, for `parseWork`. */
  readonly text: string;
  /** False if storage refused it, so that it exists only in this page. */
  readonly isStored: boolean;
}

export const timeOf = ({ id }: RecentWork): number => parseInt(id, 10);

function listed(unstored: readonly RecentWork[]): RecentWork[] {
  const stored = keptKeys()
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => ({ id: key.slice(PREFIX.length), text: recall(key) ?? '', isStored: true }));
  return [...stored, ...unstored].sort((a, b) => timeOf(b) - timeOf(a));
}

/** The recent work on this device, newest first. */
export const useRecentWork = create<readonly RecentWork[]>(() => listed([]));

const unstored = (): RecentWork[] => useRecentWork.getState().filter(({ isStored }) => !isStored);

function forget(isGone: (work: RecentWork, place: number) => boolean): void {
  const all = listed(unstored());
  for (const { id } of all.filter(isGone)) keep(PREFIX + id, null);
  useRecentWork.setState(
    all.filter((work, place) => !isGone(work, place)),
    true,
  );
}

export function forgetWork(id: string): void {
  forget((work) => work.id === id);
}

export function forgetAllWork(): void {
  forget(() => true);
  keep('own-work', null);
}

/** Two 32-bit hashes, since work whose hash is the same is taken to be the same. */
function hashOf(text: string): string {
  const hash = (multiplier: number): string => {
    let sum = text.length;
    for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), multiplier);
    return (sum >>> 0).toString(36);
  };
  return `${hash(0x01000193)}-${hash(0x5bd1e995)}`;
}

/** Adds work to the list, in place of an earlier state of it and of any copy. Returns its id. */
function add(work: Work, earlier: string | undefined): string {
  const hash = hashOf(writtenIn(work));
  const id = `${Date.now()}.${hash}`;
  const text = printWork({ ...work, scenario: { ...work.scenario, lecture: null, frame: 'page' } });
  const isStored = keep(PREFIX + id, text);
  useRecentWork.setState(listed([...unstored(), ...(isStored ? [] : [{ id, text, isStored }])]), true);
  // A stored state is kept if the new one could not be stored.
  forget(
    (old) => old.id !== id && (isStored || !old.isStored) && (old.id === earlier || old.id.endsWith(hash)),
  );
  if (isStored) forget((_, place) => place >= MOST_RECENT_WORK);
  return id;
}

const differs = (work: Work, scenario: Work['scenario']): boolean =>
  writtenIn(work) !== writtenIn({ scenario, drafts: {} });

/**
 * Keeps what the user writes in a scene in their recent work. Returns a function that stores it at once, to be told
 * whether the scene is about to be replaced.
 */
export function keepWorkOf({ store }: Scene): (isReplaced: boolean) => void {
  let id: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(revision: Revision, isReplaced: boolean): void {
    clearTimeout(timer);
    const { opened, scenario } = revision;
    // An untouched link is in the address, so it needs keeping only when something takes its place.
    const isOwnLink = isReplaced && opened.isOwn && scenario.frame !== 'embed';
    const isWork = differs(revision, opened.scenario) || (isOwnLink && differs(revision, DEFAULT_SCENARIO));
    if (isWork) id = add(revision, id);
  }

  store.subscribe((now, before) => {
    if (now.opened !== before.opened) {
      save(before, true);
      id = undefined;
    }
    clearTimeout(timer);
    timer = setTimeout(() => save(now, false), PAUSE_MS);
  });
  return (isReplaced) => save(store.getState(), isReplaced);
}

addEventListener('storage', () => useRecentWork.setState(listed(unstored()), true));
askBeforeLeaving(() => unstored().length > 0);
