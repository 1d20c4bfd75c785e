import type { ReactNode } from 'react';
import { EXAMPLE_MODELS } from '../../scenario/models.ts';
import { useAsking } from '../../store/asking.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { caseText } from '../common/phrases.ts';
import { Headline } from '../common/ViewLayout.tsx';
import { useInput } from './inputs.ts';
import { Prose } from './Prose.tsx';
import styles from './Story.module.css';
import type { Propagation } from './usePropagation.ts';
import { headlineOf } from './words/headline.ts';
import { outcomeBeside, questionOf, storyOf } from './words/story.ts';

/** The headline, and under it the reasons for the present step. */
export function Story({ propagation }: { readonly propagation: Propagation }): ReactNode {
  const { moments, told, tick, atEnd, isComplete } = propagation;
  const [text, together, asking, nameOf] = [
    useInput('model'),
    useInput('together'),
    useAsking(),
    useNameOf(),
  ];
  const { heading, sentences } = storyOf(told);
  const origin =
    told.running !== null && caseText(told.model, told.trace.arcs[told.running].constraint, text);
  const beside = together ? moments.find((each) => each !== told) : undefined;
  const example = Object.values(EXAMPLE_MODELS).find(({ model }) => model === text);
  const note = tick === 0 && !told.step && !asking && example?.note;
  const question = asking && questionOf(together ? moments : [told]);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A long story scrolls, which the keyboard must be able to do.
    <section className={styles.story} aria-label="Explanation" tabIndex={0}>
      <Headline>{nameOf(headlineOf(moments, told, atEnd && isComplete))}</Headline>
      <div role="status" className={styles.reasons}>
        {heading && (
          <Sentence as="h3">
            {nameOf(heading)}
            {origin && ` (${origin})`}
          </Sentence>
        )}
        <Sentence>
          <Prose
            text={[...sentences, beside && outcomeBeside(told, beside), note].filter(Boolean).join(' ')}
          />
        </Sentence>
        {question && <Sentence className={styles.question}>{question}</Sentence>}
      </div>
    </section>
  );
}
