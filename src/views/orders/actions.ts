import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import { nextExtra } from '../../representations/extras.ts';
import { extraRunner, type KnownSet } from '../../store/set.ts';
import { shortcutOf } from '../../ui/keys.ts';
import { spanBetween, type ListActions } from '../../ui/timeline/useListbox.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import { intervalText, toggled } from './editSet.ts';
import type { Row } from './rows.ts';
import { currentScene, editScene, hover, lookAt } from './inputs.ts';
import type { Viewport } from './viewport.ts';

/** The rows, set S and viewport, which every layout of Orders draws and acts on. */
export interface Stage {
  readonly rows: readonly Row[];
  readonly known: KnownSet;
  readonly viewport: Viewport;
}

/** Picks a multiset to compare. The first pick is A and the second B, and a third starts again. */
function pickForComparison(multiset: Multiset): void {
  const { first, second } = currentScene();
  const startsAgain = !first || second !== null || isEqual(first, multiset);
  const pair = startsAgain ? { first: multiset, second: null } : { second: multiset };
  editScene({ ...pair, comparing: true, focus: multiset });
}

function lead(row: Row): void {
  if (currentScene().layout !== 'table') lookAt({ lead: row.name });
}

/** Closures and densities leave most tiles out, so a jump switches to the timelines. */
function leaveExcerpt(): void {
  if (['closures', 'density'].includes(currentScene().layout)) lookAt({ layout: 'timeline' });
}

export function jumpToBound({ viewport }: Stage, row: Row, end: 'lower' | 'upper'): void {
  lead(row);
  leaveExcerpt();
  if (row.closure) viewport.jumpTo(row.closure[end]);
}

export function jumpToNextExtra({ viewport, known }: Stage, row: Row): void {
  if (!row.closure?.extras) return;
  lead(row);
  leaveExcerpt();
  const { lower, upper, within } = row.closure;
  const { focus: after } = currentScene();
  // The worker searches for the value, and `ExtraSearch` makes the jump when it answers.
  if (known.listing)
    return extraRunner.start({
      ...known.listing,
      order: row.ordering.order,
      closure: { lower, upper, within },
      after,
    });
  viewport.jumpTo(nextExtra(row.ordering, known.set!, row.closure, after)!);
}

export function makeInterval({ ordering }: Row, span: RankSpan): void {
  editScene({ set: intervalText(ordering, span) }, { burst: 'sweep', field: 'set' });
}

function moveToRow({ viewport }: Stage, from: Element, step: number, multiset: Multiset): void {
  const lists = [...from.closest('.stage')!.querySelectorAll<HTMLElement>('[role=listbox]')];
  viewport.jumpTo(multiset);
  lists[lists.indexOf(from as HTMLElement) + step]?.focus();
}

export function rowActions(
  stage: Stage,
  row: Row,
  moveTo = (rank: bigint): void => stage.viewport.moveTo(row.ordering, rank),
): ListActions {
  const { ordering, closure } = row;
  const onMove = (rank: bigint): void => {
    lead(row);
    moveTo(rank);
  };
  return {
    onHover: hover,
    onMove,
    onSweep: (span) => makeInterval(row, span),
    onPick: (rank) => {
      const multiset = ordering.unrank(rank);
      if (currentScene().comparing) pickForComparison(multiset);
      else editScene({ set: toggled(ordering.universe, stage.known, multiset) }, { field: 'set' });
      onMove(rank);
    },
    onKey: (event, cursor) => {
      const { currentTarget } = event;
      const multiset = ordering.unrank(cursor);
      const action = {
        ArrowUp: () => moveToRow(stage, currentTarget, -1, multiset),
        ArrowDown: () => moveToRow(stage, currentTarget, 1, multiset),
        c: () => pickForComparison(multiset),
        l: () => jumpToBound(stage, row, 'lower'),
        u: () => jumpToBound(stage, row, 'upper'),
        n: () => jumpToNextExtra(stage, row),
        '[': () => makeInterval(row, spanBetween(cursor, closure?.to ?? cursor)),
        ']': () => makeInterval(row, spanBetween(closure?.from ?? cursor, cursor)),
        Escape: () => lookAt({ focus: null }),
      }[shortcutOf(event)];
      action?.();
      return action !== undefined;
    },
  };
}
