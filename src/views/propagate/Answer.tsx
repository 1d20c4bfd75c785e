import { useCallback, useEffect, useEffectEvent, type ReactNode } from 'react';
import { isEqual } from '../../kernel/multiset.ts';
import type { PropagateInputs } from '../../scenario/propagate.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { shortcutOf } from '../../ui/keys.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { variableName } from '../common/phrases.ts';
import styles from './Answer.module.css';
import type { Asked } from './domains/row.ts';
import { choose, editInputs, setViewpoint } from './inputs.ts';
import type { Moment } from './moment.ts';
import { Prose } from './Prose.tsx';
import { useAnswer } from './useAnswer.ts';
import { decisionText } from './words/phrases.ts';

type Decision = Exclude<PropagateInputs['choices'][number], { kind: 'revise' }>;

/** The decisions that fix the variable to a value or split its domain there. The representation holds each exactly. */
function decisionsOn({ trace, state }: Moment, { variable, value }: Asked, at: number): Decision[] {
  if (state.failure || state.sizes[variable] === 1n) return [];
  const { occurrences, inUse } = trace.representation;
  const { box, intervals, isInteger } = state.domains[variable];
  const isByCount = occurrences || isInteger;
  const element = box.least.findIndex((least, i) => least < box.most[i]);
  const splits = (['lower', 'upper'] as const).map((keep): Decision =>
    isByCount
      ? {
          kind: 'splitCount',
          at,
          variable,
          element,
          count: Math.min(value[element], box.most[element] - 1),
          keep,
        }
      : { kind: 'split', at, variable, value, order: inUse.name, keep },
  );
  const canSplit = isByCount ? element >= 0 : !isEqual(value, intervals[0].upper);
  return [{ kind: 'fix', at, variable, value }, ...(canSplit ? splits : [])];
}

interface AnswerProps {
  readonly moment: Moment;
  readonly asked: Asked;
  readonly tick: number;
}

/** Says why a value was pruned or why it is kept, and offers decisions on it. */
export function Answer({ moment, asked, tick }: AnswerProps): ReactNode {
  const { model, trace, clock } = moment;
  const [scene, nameOf] = [useScene(), useNameOf()];
  const { question, sentence, removal, job } = useAnswer(moment, asked);

  const rowLabel = `Domain of ${variableName(model, asked.variable)} in ${nameOf(trace.representation.name)}`;
  const row = useCallback(() => document.querySelector(`[aria-label="${CSS.escape(rowLabel)}"]`), [rowLabel]);
  // The value's row is scrolled into sight, since the answer could cover it.
  useEffect(() => {
    row()?.scrollIntoView({ block: 'nearest' });
  }, [row, asked]);
  const close = (): void => {
    row()?.querySelector<HTMLElement>('[role=listbox], [role=slider]')?.focus({ preventScroll: true });
    setViewpoint(scene, { asked: null });
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const isFree = !event.defaultPrevented && !document.querySelector('dialog[open], :popover-open');
    if (shortcutOf(event) === 'Escape' && isFree) close();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  // The main representation is told first, so going to a step that the other makes at its own pace swaps the two.
  const goTo = (step: number): void => {
    const { main, beside, together } = scene.scenario.propagate;
    if (asked.side === 1 && !together)
      editInputs(scene, { main: beside!, beside: main, asked: { ...asked, side: 0 } });
    setViewpoint(scene, { step, fine: 0 });
  };
  const removedAt = removal?.kind === 'step' ? clock.tickOf(removal.step) + 1 : tick;
  return (
    <section className={styles.answer} aria-label="Answer">
      <div role="status">
        <Sentence>
          <Sentence as="b" className={styles.question}>
            {nameOf(question)}
          </Sentence>{' '}
          <Prose text={sentence} />
        </Sentence>
      </div>
      <div className="cluster">
        <JobStatus doing="Looking for supports" {...job} />
        {removedAt !== tick && (
          <button type="button" onClick={() => goTo(removedAt)}>{`Go to step ${removedAt}`}</button>
        )}
        {!removal &&
          decisionsOn(moment, asked, tick).map((decision, i) => (
            <button key={i} type="button" onClick={() => choose(scene, tick, decision)}>
              <Sentence as="span">
                {decision.kind === 'fix' ? 'Fix' : 'Keep'}{' '}
                {decisionText(model, { ...decision, ...(decision.kind === 'split' && { order: undefined }) })}
              </Sentence>
            </button>
          ))}
        <IconButton bare icon="close" label="Close the answer" onClick={close} />
      </div>
    </section>
  );
}
