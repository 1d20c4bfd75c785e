import type { ReactNode } from 'react';
import { useAsking } from '../../store/asking.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import type { Asked } from './domains/row.ts';
import type { Moment } from './moment.ts';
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
  readonly asked: Asked | null;
  /** Whether the slide has a step still to take. */
  readonly hasNext: boolean;
}

/** What the step did and which values support it, or the answer about a value. */
export function Caption({ propagation, asked, hasNext }: CaptionProps): ReactNode {
  const { moments, told, tick, atEnd, isComplete } = propagation;
  const asking = useAsking();
  if (asked) return <AnswerWords moment={moments[asked.side]} asked={asked} />;
  const { step } = told;
  if (tick === 0 && !step && !hasNext) return null;
  const isOver = atEnd && isComplete;
  const hasPruned = step && (step.kind === 'wipeout' || ('after' in step && step.after !== step.before));
  // A run ends on revisions that move nothing, whose supports would distract from its result.
  const supports = isOver && (!hasPruned || moments.length > 1) ? '' : supportsSentence(told);
  return (
    <Words
      lead={headlineOf(moments, told, isOver)}
      rest={asking && hasNext ? `${supports} ${questionOf(moments)}` : supports}
    />
  );
}
