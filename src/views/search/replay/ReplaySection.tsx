import { useCallback, useMemo, type ReactNode } from 'react';
import { attempt, InputError } from '../../../language/errors.ts';
import { NO_FAILS } from '../../../solver/replay/counts.ts';
import { decidedAt } from '../../../solver/replay/node.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useProblem } from '../../../store/problem.ts';
import { modelOf } from '../../../store/propagation.ts';
import { ModelSettings } from '../ModelSettings.tsx';
import { useInput } from '../inputs.ts';
import { letterOf, marksOf, nodesInSight } from '../tree/marks.ts';
import { findDrawn, type DrawnNode } from '../tree/outline.ts';
import { markedIn, outlineIn, TreeCard, TreeKey } from '../tree/Trees.tsx';
import { TreeStepper } from '../tree/TreeStepper.tsx';
import { isUnfinished, useRace } from '../useRace.ts';
import { openBoth, textAt, type ReplayPair } from './openBoth.ts';
import { ReplayAnswer } from './ReplayAnswer.tsx';
import { ReplayBoard } from './ReplayBoard.tsx';
import { ReplaySentence } from './ReplaySentence.tsx';
import { Savings } from './Savings.tsx';
import { usePairedRacers } from './inputs.ts';
import { countsSentence, lastDecision } from './words.ts';
import './replay.css';

/** One racer's tree, marked with what the other's propagation makes of each node. */
export function ReplaySection(): ReactNode {
  const problem = useProblem();
  const text = useInput('model') ?? problem.text;
  const model = modelOf(text);
  const [side, node, fold, flipped] = [
    useInput('guide'),
    useInput('node'),
    useInput('fold'),
    useInput('flipped'),
  ];
  const race = useRace(model, usePairedRacers(), side);
  const { racers, replay } = race;
  const [guide, follower] = [racers[side], racers[1 - side]];
  const pair = useMemo(
    (): ReplayPair => ({ text, model, guide: guide.name, follower: follower.name }),
    [text, model, guide.name, follower.name],
  );

  const root = useMemo(() => {
    const marks = replay ? marksOf(guide.tree, replay.parts, replay.savings) : [];
    return outlineIn(guide, side, { fold, flipped }, { marks, inSight: nodesInSight(marks) });
  }, [guide, replay, side, fold, flipped]);
  const marked = markedIn(guide, side, node);
  const drawn = marked === null ? undefined : findDrawn(root, marked);
  const counts = root?.mark?.counts ?? NO_FAILS;
  // An exported tree has neither the sentence nor the list beside it, so its key repeats them.
  const facts = useNameOf()(
    [
      `The follower, ${follower.name}, only propagates.`,
      countsSentence(guide, follower, counts),
      ...(replay?.savings ?? []).map((saving, rank) => `${letterOf(rank)}: ${lastDecision(saving, model)}`),
    ].join('\n'),
  );

  const { nodes } = guide.tree;
  const open = useCallback(
    (at: DrawnNode): void => {
      const atNode = attempt(() => textAt(pair, decidedAt(nodes, at)));
      // If the node's model is past a limit, nothing opens. The node is already
      // chosen, so its panel shows the error.
      if (!(atNode instanceof InputError)) openBoth(pair, atNode, at.mark!.kind);
    },
    [pair, nodes],
  );

  return (
    <>
      <ModelSettings {...{ model, text }} />
      <ReplaySentence {...{ model, guide, follower, counts }} exact={replay?.exact ?? true} />
      <div className="replay" data-unfinished={isUnfinished(guide)}>
        <div className="replay-figures">
          <ReplayBoard {...{ pair, counts }} />
          <Savings
            pair={pair}
            savings={replay?.savings ?? []}
            isOver={guide.status !== 'running'}
            guideWins={guide.fails < follower.fails}
          />
        </div>
        <div className="trees" data-facts={facts}>
          <TreeCard {...{ root, side, model }} racer={guide} follower={follower.name} onOpen={open} />
        </div>
      </div>
      <TreeKey kinds={['choice', 'fail', 'solution', 'folded', 'summary']}>
        <span>
          <b className="saved">−</b> saved, <b className="missed">+</b> missed
        </span>
      </TreeKey>
      <div className="dock">
        {drawn && (
          <ReplayAnswer key={drawn.id} {...{ drawn, side, pair, guide }} isChosen={node?.[0] === side} />
        )}
        <TreeStepper {...race} />
      </div>
    </>
  );
}
