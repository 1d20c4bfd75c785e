import { useState, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { InputError } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import type { Saving } from '../../../solver/replay/replay.ts';
import { useFigure } from '../../../store/figures.ts';
import { takeToPropagate } from '../../../store/propagation.ts';
import { useScene } from '../../../store/scene.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import styles from './boards.module.css';
import { letterOf } from '../tree/marks.ts';
import { modelOfOpening, openingAt } from '../tree/nodes.ts';
import { factsOf, type RaceView } from '../useRace.ts';
import { lastDecision, pairIn } from '../replay/words.ts';

/** The nodes that save most in the whole tree, whether or not they are drawn. */
export function Savings({ race }: { readonly race: RaceView }): ReactNode {
  const scene = useScene();
  const { guide, follower } = pairIn(race);
  const savings = race.replay?.savings ?? [];
  const figure = useFigure({ picture: 'replay', title: 'Nodes that save most', facts: factsOf([guide]) });
  const [refusal, setRefusal] = useState<{ model: Model; reason: string }>();
  function open(saving: Saving): void {
    const opening = openingAt(race, race.guide!, saving, true);
    const atNode = modelOfOpening(opening);
    if (atNode instanceof InputError) setRefusal({ model: race.model, reason: atNode.reason });
    else takeToPropagate(scene, opening);
  }

  if (savings.length === 0) {
    const isOver = guide.status !== 'running';
    const none = `${follower.name} fails at no node before ${guide.name} does${isOver ? '' : ', so far'}.`;
    const hint =
      isOver && guide.fails < follower.fails
        ? ` Swap them to replay the tree of ${follower.name}, which has more fails.`
        : '';
    return <Sentence className="quiet">{`No node saves anything: ${none}${hint}`}</Sentence>;
  }
  return (
    <div>
      <table
        ref={figure}
        className={`${styles.board} ${styles.savings} figures`}
        aria-label="Nodes that save most"
      >
        <thead>
          <tr>
            <th scope="col">Nodes that save most</th>
            <th scope="col">Node</th>
            <th scope="col">Saves</th>
          </tr>
        </thead>
        <tbody>
          {savings.map((saving, rank) => (
            <tr key={saving.node}>
              <th scope="row" translate="no">
                <b>{letterOf(rank)}</b>{' '}
                <button
                  type="button"
                  className="link"
                  title="Open both in Propagate"
                  onClick={() => open(saving)}
                >
                  {lastDecision(saving, race.model)}
                </button>
              </th>
              <td>{printCount(saving.node + 1)}</td>
              <td>{printCount(saving.saved)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Alert text={refusal?.model === race.model && `That node cannot be opened. ${refusal.reason}`} />
    </div>
  );
}
