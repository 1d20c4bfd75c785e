import type { ReactNode } from 'react';
import { NO_FAILS } from '../../../solver/replay/counts.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useScene } from '../../../store/scene.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { Dock } from '../../common/Dock.tsx';
import { Headline } from '../../common/ViewLayout.tsx';
import { editSearch } from '../inputs.ts';
import { NodePanel } from '../tree/NodePanel.tsx';
import { TreeRoom } from '../tree/Trees.tsx';
import { TreeStepper } from '../tree/TreeStepper.tsx';
import { useTrees } from '../tree/useTrees.ts';
import { useRace } from '../useRace.ts';
import { limitReason } from '../words.ts';
import { Workbench } from '../Workbench.tsx';
import { ReplayBoard } from '../boards/ReplayBoard.tsx';
import { Savings } from '../boards/Savings.tsx';
import { countsSentence, orderNote, pairIn, splitSentence } from './words.ts';

/** One racer's tree, marked with what the other's propagation makes of each node. */
export function ReplaySection(): ReactNode {
  const [scene, nameOf, race] = [useScene(), useNameOf(), useRace()];
  const trees = useTrees(race);
  const { guide, follower } = pairIn(race);
  const counts = trees.drawn.at(0)?.root.mark?.counts ?? NO_FAILS;
  const isCut = [guide, follower].some(({ status }) => status === 'limit');
  const split = isCut
    ? `The replay is not complete, since ${limitReason(race)}.`
    : splitSentence(guide, follower, counts);
  const isLoose = race.replay?.exact === false && !follower.weakened;
  const loose = isLoose ? ' The follower reached its work limit, so it may have missed more.' : '';
  return (
    <>
      <Headline
        lede={
          <>
            <Glossed>{`The guide, ${guide.name}, searches. The follower, ${follower.name}, only propagates at each of its nodes.`}</Glossed>{' '}
            <button
              type="button"
              className="link controls"
              onClick={() => editSearch(scene, { guide: race.guide === 0 ? 1 : 0 })}
            >
              Swap
            </button>
          </>
        }
      >
        {guide.status === 'running'
          ? `Replaying the tree of ${guide.name} under ${follower.name}…`
          : countsSentence(guide, follower, counts)}
      </Headline>
      <Workbench
        race={race}
        note={nameOf(orderNote(race)) + loose}
        aside={
          <>
            <section aria-label="Replay">
              <ReplayBoard {...{ race, trees }} />
              <div role="status">
                {split && (
                  <Sentence style={{ marginTop: '0.5em' }}>
                    <Glossed>{split}</Glossed>
                  </Sentence>
                )}
              </div>
            </section>
            <Savings race={race} />
          </>
        }
      >
        <TreeRoom {...{ race, trees }} />
      </Workbench>
      <Dock>
        <NodePanel {...{ race, trees }} />
        <TreeStepper race={race} />
      </Dock>
    </>
  );
}
