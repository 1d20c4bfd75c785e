import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import { nextExtra } from '../../representations/extras.ts';
import { withInputs } from '../../store/inputs.ts';
import type { Scene } from '../../store/scene.ts';
import { extraJob, type KnownSet } from '../../store/set.ts';
import { shortcutOf } from '../../ui/keys.ts';
import type { TimelineProps } from '../../ui/timeline/Timeline.tsx';
import { spanBetween, type ListActions } from '../../ui/timeline/useListbox.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import { intervalText, toggled } from './editSet.ts';
import { editInputs, hover, setViewpoint } from './inputs.ts';
import type { Row } from './rows.ts';
import type { Viewport } from './viewport.ts';

/** The rows, set S and viewport of a scene, which every layout of Orders draws and acts on. */
export interface Stage {
  readonly scene: Scene;
  readonly rows: readonly Row[];
  readonly known: KnownSet;
  readonly viewport: Viewport;
}

/** Picks a multiset to compare. The first pick is A and the second B, and a third starts again. */
export function pickForComparison(scene: Scene, multiset: Multiset): void {
  const { first, second } = scene.scenario.orders;
  const startsAgain = !first || second !== null || isEqual(first, multiset);
  const pair = startsAgain ? { first: multiset, second: null } : { second: multiset };
  editInputs(
    scene,
    { ...pair, comparing: true, focus: multiset },
    { field: startsAgain ? 'first' : 'second' },
  );
}

/** Rewrites S. If the field held text that could not be read, that text is kept in recent work. */
export function rewriteSet(scene: Scene, known: KnownSet, set: string, burst?: string): void {
  const { scenario, drafts } = scene.store.getState();
  if (known.description && drafts.set === undefined) editInputs(scene, { set }, { burst });
  else
    scene.open(withInputs('orders', { set })(scenario), {
      drafts: { ...drafts, set: undefined },
      isOwn: true,
    });
}

function makeInterval({ scene, known }: Stage, { ordering }: Row, span: RankSpan): void {
  rewriteSet(scene, known, intervalText(ordering, span), 'sweep');
}

/** The grips on a row's bounds, which make S an interval of that row. Tab stops on them once it is one. */
export function gripsOf(stage: Stage, row: Row, moveTo: (rank: bigint) => void): TimelineProps['ends'] {
  const { description } = stage.known;
  return {
    tabbable: description?.kind === 'interval' && description.order.name === row.name,
    onDrag: (span, moved) => {
      makeInterval(stage, row, span);
      moveTo(moved);
    },
  };
}

function lead(scene: Scene, row: Row): void {
  if (scene.scenario.orders.layout !== 'table') setViewpoint(scene, { lead: row.name });
}

/** Closures and densities leave most tiles out, so a jump switches to the timelines. */
function prepareJump(scene: Scene, row: Row): void {
  lead(scene, row);
  if (['closures', 'density'].includes(scene.scenario.orders.layout))
    setViewpoint(scene, { layout: 'timeline' });
}

export function jumpToBound({ scene, viewport }: Stage, row: Row, end: 'lower' | 'upper'): void {
  prepareJump(scene, row);
  if (row.closure) viewport.jumpTo(row.closure[end]);
}

export function jumpToNextExtra({ scene, viewport, known }: Stage, row: Row): void {
  if (!row.closure?.extras) return;
  prepareJump(scene, row);
  const { lower, upper, within } = row.closure;
  const after = scene.scenario.orders.focus;
  // The worker searches for the value, and `ExtraSearch` makes the jump when it answers.
  if (known.listing)
    return extraJob(scene).start({
      ...known.listing,
      order: row.ordering.order,
      closure: { lower, upper, within },
      after,
    });
  viewport.jumpTo(nextExtra(row.ordering, known.set!, row.closure, after)!);
}

function focusNeighbour(from: Element, step: number): void {
  const lists = [...from.closest('[data-picture]')!.querySelectorAll<HTMLElement>('[role=listbox]')];
  lists[lists.indexOf(from as HTMLElement) + step]?.focus();
}

/** What a user can do to a row's values. `moveTo` is given where the row keeps the cursor in sight without the viewport. */
export function rowActions(stage: Stage, row: Row, moveTo?: (rank: bigint) => void): ListActions {
  const { scene, known, viewport } = stage;
  const { ordering, closure } = row;
  const onMove = (rank: bigint): void => {
    lead(scene, row);
    if (moveTo) moveTo(rank);
    else viewport.moveTo(ordering, rank);
  };
  return {
    onHover: (multiset) => hover(scene, multiset),
    onMove,
    onSweep: (span) => makeInterval(stage, row, span),
    onPick: (rank) => {
      const multiset = ordering.unrank(rank);
      if (scene.scenario.orders.comparing) pickForComparison(scene, multiset);
      else rewriteSet(scene, known, toggled(ordering.universe, known, multiset));
      onMove(rank);
    },
    onKey: (event, cursor) => {
      const multiset = ordering.unrank(cursor);
      const changeRow = (step: number): void => {
        if (!moveTo) viewport.jumpTo(multiset);
        focusNeighbour(event.currentTarget, step);
      };
      const action = {
        ArrowUp: () => changeRow(-1),
        ArrowDown: () => changeRow(1),
        c: () => pickForComparison(scene, multiset),
        l: () => jumpToBound(stage, row, 'lower'),
        u: () => jumpToBound(stage, row, 'upper'),
        n: () => jumpToNextExtra(stage, row),
        '[': () => makeInterval(stage, row, spanBetween(cursor, closure?.to ?? cursor)),
        ']': () => makeInterval(stage, row, spanBetween(closure?.from ?? cursor, cursor)),
        Escape: () => setViewpoint(scene, { focus: null }),
      }[shortcutOf(event)];
      action?.();
      return action !== undefined;
    },
  };
}
