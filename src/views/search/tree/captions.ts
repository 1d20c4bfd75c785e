import { printCount } from '../../../kernel/print.ts';
import type { DrawnNode } from './outline.ts';

export interface Words {
  readonly text: string;
  readonly kind: 'count' | 'saved' | 'missed' | 'branch';
}

/** What is written under a node: its fails or its objective, and what a follower saves and misses there. */
export function captionsOf({ kind, counts, mark, objective }: DrawnNode): Words[] {
  const saved: Words = { kind: 'saved', text: `−${printCount(mark?.counts.saved ?? 0)}` };
  if (mark?.kind === 'earlier')
    return [{ ...saved, text: mark.letter ? `${mark.letter} ${saved.text}` : saved.text }];
  if (mark?.kind === 'saved') return [];
  if (kind !== 'folded' && kind !== 'summary')
    return objective === undefined ? [] : [{ kind: 'count', text: String(objective) }];
  const captions: Words[] = [{ kind: 'count', text: printCount(counts.fails) }];
  if (mark?.counts.saved) captions.push(saved);
  if (mark?.counts.missed) captions.push({ kind: 'missed', text: `+${printCount(mark.counts.missed)}` });
  return captions;
}
