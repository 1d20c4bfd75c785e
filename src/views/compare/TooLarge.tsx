import type { ReactNode } from 'react';
import type { Question } from '../../analysis/question.ts';
import { casesToTry, smallerUniverse } from '../../analysis/reach.ts';
import { universeSize } from '../../kernel/multiset.ts';
import { printCount, printUniverse } from '../../kernel/print.ts';
import { spellUniverse } from '../../kernel/spelling.ts';
import { LIMITS } from '../../language/limits.ts';
import { withUniverse } from '../../scenario/universe.ts';
import { useScene } from '../../store/scene.ts';
import { useUniverse } from '../../store/universe.ts';
import { Count } from '../../ui/Count.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { abridged, valueNoun } from '../../ui/words.ts';
import styles from './TooLarge.module.css';

interface TooLargeProps {
  /** What cannot be done, as in "decide over all sets". */
  readonly task: string;
  readonly question: Pick<Question, 'fixed' | 'over'>;
  /** Further buttons that offer a way to go on. */
  readonly children?: ReactNode;
}

export function TooLarge({ task, question, children }: TooLargeProps): ReactNode {
  const [scene, universe] = [useScene(), useUniverse()];
  const smaller = smallerUniverse(universe);
  const values = `${valueNoun(universe)}s`;

  function shrink(): void {
    const { scenario, drafts } = scene.store.getState();
    scene.open(withUniverse(scenario, printUniverse(smaller)), {
      drafts: { ...drafts, universe: undefined },
    });
  }

  return (
    <div className={styles.notice} role="status">
      <Sentence>
        To {task} would mean trying <Count value={casesToTry(universe, question)} />{' '}
        {question.over === 'all' ? values : 'ranges'}, and the limit is {printCount(LIMITS.enumeration)}.
      </Sentence>
      <div className="cluster">
        <button type="button" className="primary" onClick={shrink}>
          {`Use ${abridged(spellUniverse(smaller), 30)}, with ${printCount(universeSize(smaller))} ${values}`}
        </button>
        {children}
      </div>
    </div>
  );
}
