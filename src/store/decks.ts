import { create } from 'zustand';
import { printDeck, salvageDeck, type SalvagedDeck } from '../scenario/deckFile.ts';
import type { Deck } from '../scenario/lecture.ts';
import { askBeforeLeaving, keep, keptKeys, recall } from './storage.ts';

const KEY = 'deck.';
const MOST_UNDO_STEPS = 200;
const BURST_MS = 1000;

export const EMPTY_DECK: Deck = { title: 'My lecture', slides: [] };

/** A lecture on this device. */
export interface Draft extends SalvagedDeck {
  /** As it is stored, with any slides that cannot be read. */
  readonly text: string;
}

/** What Undo returns to. */
interface Revision {
  /** By id. */
  readonly drafts: Readonly<Record<string, Draft>>;
  /** The id of the draft that is in the editor, and that new slides are added to. */
  readonly current: string;
}

interface Decks extends Revision {
  /** The ids of the drafts whose latest change storage refused, so that it exists only in this page. */
  readonly unsaved: readonly string[];
  readonly past: readonly Revision[];
  readonly future: readonly Revision[];
}

const newId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

/** The stored drafts. One that is known is not read again, since checking 100 slides at each key press would lag. */
function storedDrafts(known: Revision['drafts'], unsaved: readonly string[]): Revision['drafts'] {
  const ids = keptKeys().flatMap((key) => (key.startsWith(KEY) ? [key.slice(KEY.length)] : []));
  const entries = [...new Set([...ids, ...unsaved])].sort().map((id) => {
    const text = recall(KEY + id) ?? '';
    return [
      id,
      unsaved.includes(id) || known[id]?.text === text ? known[id] : { ...salvageDeck(text), text },
    ] as const;
  });
  return Object.fromEntries(entries.filter(([, draft]) => draft));
}

export const useDecks = create<Decks>(() => ({
  drafts: storedDrafts({}, []),
  current: recall('current-deck') ?? '0',
  unsaved: [],
  past: [],
  future: [],
}));

export const deckIn = ({ drafts, current }: Revision): Deck => drafts[current]?.deck ?? EMPTY_DECK;

export const currentDeck = (): Deck => deckIn(useDecks.getState());

function changedIds(one: Revision['drafts'], other: Revision['drafts']): string[] {
  return Object.keys({ ...one, ...other }).filter((id) => one[id] !== other[id]);
}

/** Makes a revision the present one, in storage too. */
function store({ drafts, current }: Revision): void {
  const before = useDecks.getState();
  const changed = changedIds(before.drafts, drafts);
  const refused = [...new Set([...changed, ...before.unsaved])].filter(
    (id) => !keep(KEY + id, drafts[id]?.text ?? null) && id in drafts,
  );
  keep('current-deck', current);
  useDecks.setState({ drafts, current, unsaved: refused });
}

let burst: { readonly name: string; readonly at: number } | undefined;

/** Makes the present revision one that Undo returns to. Changes that share a name in quick succession make one. */
function remember(name?: string): void {
  const { drafts, current, past } = useDecks.getState();
  const continues = name !== undefined && burst?.name === name && Date.now() - burst.at < BURST_MS;
  burst = name === undefined ? undefined : { name, at: Date.now() };
  if (!continues)
    useDecks.setState({ past: [...past.slice(1 - MOST_UNDO_STEPS), { drafts, current }], future: [] });
}

/** Takes in what another tab has stored. That counts as a change, so Undo never drops it unseen with an older one. */
function refresh(): Decks {
  const { drafts: known, unsaved } = useDecks.getState();
  const drafts = storedDrafts(known, unsaved);
  if (changedIds(known, drafts).length > 0) {
    remember('another tab');
    useDecks.setState({ drafts });
  }
  return useDecks.getState();
}

function storeDeck(id: string, deck: Deck): void {
  store({ drafts: { ...useDecks.getState().drafts, [id]: { deck, text: printDeck(deck) } }, current: id });
}

/** Changes the current draft. A damaged one is left as it is stored, and the change goes into a copy. */
export function changeDeck(change: (deck: Deck) => Deck, burstName?: string): void {
  const now = refresh();
  const deck = change(deckIn(now));
  if (deck === deckIn(now)) return;
  remember(burstName);
  storeDeck(now.drafts[now.current]?.damage ? newId() : now.current, deck);
}

export function addDeck(deck: Deck): void {
  refresh();
  remember();
  storeDeck(newId(), deck);
}

export function deleteDeck(): void {
  const { drafts, current } = refresh();
  const { [current]: _deleted, ...others } = drafts;
  remember();
  store({ drafts: others, current: Object.keys(others).at(-1) ?? newId() });
}

export function chooseDeck(current: string): void {
  store({ drafts: refresh().drafts, current });
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const now = refresh();
  const revision = now[from].at(-1);
  if (!revision) return;
  burst = undefined;
  // The draft that changes is shown, whichever one was in the editor.
  const changed = changedIds(now.drafts, revision.drafts).find((id) => id in revision.drafts);
  store({ drafts: revision.drafts, current: changed ?? revision.current });
  useDecks.setState({
    [from]: now[from].slice(0, -1),
    [to]: [...now[to], { drafts: now.drafts, current: now.current }],
  });
}

export const undoInDecks = (): void => travel('past', 'future');
export const redoInDecks = (): void => travel('future', 'past');

addEventListener('storage', refresh);
askBeforeLeaving(() => useDecks.getState().unsaved.length > 0);
