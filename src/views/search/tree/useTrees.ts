import { useMemo } from 'react';
import type { SearchInputs } from '../../../scenario/search.ts';
import type { ReplayProgress } from '../../../solver/replay/replay.ts';
import type { Scene } from '../../../store/scene.ts';
import { setViewpoint, useInput } from '../inputs.ts';
import { isUnfinished, type RaceView, type Standing } from '../useRace.ts';
import { marksOf, nodesInSight } from './marks.ts';
import { findDrawn, outlineOf, type DrawnNode } from './outline.ts';

/** An unfolded tree of up to this many nodes is laid out whole as it is stepped through, so that no node moves. */
const MOST_LAID_OUT_AHEAD = 120;

/** One racer's tree, as it is drawn. */
export interface DrawnTree {
  readonly side: 0 | 1;
  readonly standing: Standing;
  readonly root: DrawnNode;
  /** The id of the first node that is laid out but has yet to be stepped to. */
  readonly hiddenFrom: number;
}

export interface TreesView {
  readonly drawn: readonly DrawnTree[];
  /** The node that the user chose, or else the latest that was stepped to. */
  readonly current: { readonly tree: DrawnTree; readonly node: DrawnNode; readonly isChosen: boolean } | null;
}

type Folding = Pick<SearchInputs, 'fold' | 'flipped'>;

function treeOf(
  standing: Standing,
  side: 0 | 1,
  { fold, flipped }: Folding,
  replay: ReplayProgress | undefined,
  revealed: readonly number[] = [],
): DrawnTree[] {
  const { status, tree, wholeTree } = standing;
  const isAhead = status === 'stepping' && !fold && !replay && wholeTree.nodes.length <= MOST_LAID_OUT_AHEAD;
  const marks = replay ? marksOf(tree, replay.parts, replay.savings) : [];
  const own = new Set(flipped.flatMap(([which, id]) => (which === side ? [id] : [])));
  const root = outlineOf(isAhead ? wholeTree : tree, fold, own, !isUnfinished(standing), {
    marks,
    inSight: [...nodesInSight(marks), ...revealed],
  });
  return root ? [{ side, standing, root, hiddenFrom: isAhead ? tree.nodes.length : Infinity }] : [];
}

/** The node to mark in one tree. */
export function markedIn({ side, standing }: DrawnTree, node: SearchInputs['node']): number | null {
  if (node?.[0] === side) return node[1];
  return standing.isAtStep ? standing.nodes - 1 : null;
}

/** The trees of the first two racers, or of a replay's guide. */
export function useTrees({ standings, guide, replay }: RaceView): TreesView {
  const [fold, flipped, node] = [useInput('fold'), useInput('flipped'), useInput('node')];
  const folded = useMemo(() => {
    const sides = ([0, 1] as const).filter((side) => side < standings.length && side === (guide ?? side));
    return sides.flatMap((side) => treeOf(standings[side], side, { fold, flipped }, replay));
  }, [standings, guide, replay, fold, flipped]);

  // A link can choose a node that is folded away. Keeping its first child in sight unfolds the path to it.
  const drawn = useMemo(() => {
    const tree = folded.find(({ side }) => side === node?.[0]);
    const [id, nodes] = [node?.[1] ?? 0, tree?.standing.tree.nodes ?? []];
    if (!tree || id >= nodes.length || findDrawn(tree.root, id)) return folded;
    const revealed = [nodes.at(id + 1)?.parent === id ? id + 1 : id];
    return folded.flatMap((each) =>
      each === tree ? treeOf(tree.standing, tree.side, { fold, flipped }, replay, revealed) : [each],
    );
  }, [folded, node, fold, flipped, replay]);

  const tree =
    drawn.find(({ side }) => side === node?.[0]) ?? drawn.find(({ standing }) => standing.isAtStep);
  const id = tree ? markedIn(tree, node) : null;
  const found = tree && id !== null && id < tree.hiddenFrom ? findDrawn(tree.root, id) : undefined;
  return { drawn, current: found ? { tree: tree!, node: found, isChosen: node?.[0] === tree!.side } : null };
}

/** Folds a node that is open, and opens one that is folded. */
export function flip(scene: Scene, side: 0 | 1, id: number): void {
  const { flipped } = scene.scenario.search;
  const others = flipped.filter(([tree, node]) => tree !== side || node !== id);
  setViewpoint(scene, { flipped: others.length < flipped.length ? others : [...flipped, [side, id]] });
}
