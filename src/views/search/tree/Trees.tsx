import { useMemo, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import type { Model } from '../../../language/syntax.ts';
import type { SearchInputs } from '../../../scenario/search.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { counted } from '../../../ui/words.ts';
import { lookAt, useInput } from '../inputs.ts';
import { isUnfinished, type Racer } from '../useRace.ts';
import { NodeShape } from './NodeShape.tsx';
import { outlineOf, type DrawnNode, type Marking } from './outline.ts';
import { TreePicture } from './TreePicture.tsx';
import './tree.css';

const KEY = {
  choice: 'choice',
  fail: 'fail',
  solution: 'solution, and its objective',
  folded: 'folded, and its fails',
  summary: 'counted, not recorded',
} as const;

/** The nodes to draw of one racer's tree. */
export function outlineIn(
  racer: Racer,
  side: number,
  { fold, flipped }: Pick<SearchInputs, 'fold' | 'flipped'>,
  marking?: Marking,
): DrawnNode | null {
  const own = new Set(flipped.flatMap(([which, id]) => (which === side ? [id] : [])));
  return outlineOf(racer.tree, fold, own, !isUnfinished(racer), marking);
}

/** The nodes to draw of the first two racers' trees. */
export function useOutlines(racers: readonly Racer[]): readonly (DrawnNode | null)[] {
  const [fold, flipped] = [useInput('fold'), useInput('flipped')];
  return useMemo(
    () => racers.slice(0, 2).map((racer, side) => outlineIn(racer, side, { fold, flipped })),
    [racers, fold, flipped],
  );
}

/** The node to mark in one tree. */
export function markedIn(racer: Racer, side: number, node: readonly [number, number] | null): number | null {
  if (node?.[0] === side) return node[1];
  return racer.status === 'stepping' && racer.nodes > 0 ? racer.nodes - 1 : null;
}

interface TreeCardProps {
  readonly racer: Racer;
  readonly root: DrawnNode | null;
  readonly side: 0 | 1;
  readonly model: Model;
  /** In a replay: who follows, and what opens a node where the two differ. */
  readonly follower?: string;
  readonly onOpen?: (drawn: DrawnNode) => void;
}

export function TreeCard({ racer, root, side, model, follower, onOpen }: TreeCardProps): ReactNode {
  const chosen = markedIn(racer, side, useInput('node'));
  const { tree, nodes } = racer;
  const name = useNameOf()(follower ? `${racer.name}, replayed under ${follower}` : racer.name);
  return (
    <section className="card" aria-label={`Tree ${side + 1}`} data-unfinished={isUnfinished(racer)}>
      <header>
        <h2>{name}</h2>
        <span className="quiet">
          {counted(nodes, 'node')}
          {nodes > tree.nodes.length &&
            `, summarised past ${printCount(tree.nodes.length)}. Counts are exact.`}
        </span>
      </header>
      {root ? (
        <TreePicture {...{ root, model, name, side, chosen, onOpen }} nodes={tree.nodes} />
      ) : (
        <div className="tree-room" />
      )}
    </section>
  );
}

interface TreeKeyProps {
  readonly kinds: readonly DrawnNode['kind'][];
  readonly children?: ReactNode;
}

export function TreeKey({ kinds, children }: TreeKeyProps): ReactNode {
  return (
    <p className="cluster tree-key quiet">
      {kinds.map((kind) => (
        <span key={kind}>
          <NodeShape kind={kind} />
          {KEY[kind]}
        </span>
      ))}
      {children}
      <label className="switch controls">
        <input
          type="checkbox"
          role="switch"
          checked={useInput('fold')}
          onChange={({ target }) => lookAt({ fold: target.checked, flipped: [] })}
        />
        Fold failed subtrees
      </label>
    </p>
  );
}

interface TreesProps {
  readonly racers: readonly Racer[];
  readonly outlines: readonly (DrawnNode | null)[];
  readonly model: Model;
}

export function Trees({ racers, outlines, model }: TreesProps): ReactNode {
  return (
    <>
      <div className="trees">
        {outlines.map((root, side) => (
          <TreeCard key={side} {...{ root, model }} racer={racers[side]} side={side as 0 | 1} />
        ))}
      </div>
      <TreeKey kinds={['choice', 'fail', 'solution', 'folded', 'summary']} />
    </>
  );
}
