import type { ReactNode } from 'react';
import { useAsking } from '../../store/asking.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { rem } from '../../ui/useWidth.ts';
import type { ClickerMoves, Move } from '../common/useStepClicker.ts';
import type { Asked } from './domains/row.ts';
import { setViewpoint } from './inputs.ts';
import type { Moment } from './moment.ts';
import styles from './pictures.module.css';
import { Prose } from './Prose.tsx';
import { useAnswer } from './useAnswer.ts';
import type { Propagation } from './usePropagation.ts';
import { headlineOf } from './words/headline.ts';
import { questionOf, supportsSentence } from './words/story.ts';

function Words({ lead, rest }: { readonly lead: string; readonly rest: string }): ReactNode {
  return (
    <Sentence>
      <Sentence as="b">{useNameOf()(lead)}</Sentence> <Prose text={rest} />
    </Sentence>
  );
}

function AnswerWords({ moment, asked }: { readonly moment: Moment; readonly asked: Asked }): ReactNode {
  const { question, sentence } = useAnswer(moment, asked);
  return <Words lead={question} rest={sentence} />;
}

interface CaptionProps {
  readonly propagation: Propagation;
  readonly moves: ClickerMoves;
  readonly asked: Asked | null;
  readonly height: number;
}

/** What the step did and which values support it, or the answer about a value. Its buttons do what the clicker does. */
export function Caption({
  propagation,
  moves: { forwards, backwards },
  asked,
  height,
}: CaptionProps): ReactNode {
  const { moments, told, atEnd, isComplete } = propagation;
  const [scene, asking] = [useScene(), useAsking()];
  const isOver = atEnd && isComplete;
  const hasChanged =
    told.step &&
    (told.step.kind === 'wipeout' || ('after' in told.step && told.step.after !== told.step.before));
  // A run ends on revisions that move nothing, whose supports would distract from its result.
  const supports = isOver && (!hasChanged || moments.length > 1) ? '' : supportsSentence(told);
  const go = (how: Move | null): void => {
    setViewpoint(scene, { asked: null });
    if (how) propagation.move(how);
  };
  return (
    <div className={styles.caption} style={{ minHeight: rem(height) }}>
      <div role="status" aria-label="Explanation">
        {asked ? (
          <AnswerWords moment={moments[asked.side]} asked={asked} />
        ) : (
          <Words
            lead={headlineOf(moments, told, isOver)}
            rest={asking && forwards ? `${supports} ${questionOf(moments)}` : supports}
          />
        )}
      </div>
      {(forwards || backwards) && (
        <div className={styles.buttons} data-screen-only>
          <IconButton icon="left" label="Previous step" disabled={!backwards} onClick={() => go(backwards)} />
          <button type="button" aria-disabled={!forwards} onClick={() => go(forwards)}>
            Next step
          </button>
        </div>
      )}
    </div>
  );
}
