import { useCallback, useEffect, useEffectEvent, useMemo, type ReactNode } from 'react';
import { isEqual, type Multiset } from '../../kernel/multiset.ts';
import { whyGone, type Removal, type ConstraintSupport } from '../../solver/stepper/explain.ts';
import { useJob } from '../../store/job.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { supportsJob } from '../../store/propagation.ts';
import { shortcutOf } from '../../ui/keys.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import type { SupportsInput } from '../../worker/supports.worker.ts';
import type { DomainProps } from './DomainTimeline.tsx';
import type { Moment } from './moment.ts';
import {
  boundText,
  constraintText,
  decisionText,
  lackText,
  ownValueText,
  shortList,
  supportText,
  valueText,
  variableName,
} from './phrases.ts';
import { choose, currentScene, editScene, lookAt } from './inputs.ts';
import { withBoldValues } from './StoryCard.tsx';

interface AnswerProps extends DomainProps {
  readonly value: Multiset;
  readonly tick: number;
}

function goneSentence(moment: Moment, variable: number, removal: Removal): string {
  if (removal.kind !== 'step') return 'It went in one of the steps that were too many to keep.';
  const { model, trace, clock } = moment;
  const step = trace.steps[removal.step];
  const when = `At step ${clock.tickOf(removal.step) + 1}`;
  const cause =
    'decision' in step && step.decision
      ? `you chose ${decisionText(model, step.decision)}`
      : `it had no support: ${lackText(model, trace.arcs[(step as { arc: number }).arc].constraint, variable)}`;
  const [bound] = removal.bounds;
  const effect = bound
    ? `The ${boundText(moment, bound, variable)} moved past it, to ${valueText(model, bound.to)}.`
    : 'The whole domain was wiped out.';
  return `${when} ${cause}. ${effect}`;
}

function hereSentence(
  { model, trace, state }: Moment,
  variable: number,
  value: Multiset,
  verdicts: readonly ConstraintSupport[],
): string {
  if (verdicts.length === 0) return `No constraint mentions ${variableName(model, variable)}.`;
  const lacking = verdicts.filter(({ support }) => support === 'none');
  if (lacking.length > 0) {
    const waits = state.queue.some(
      (arc) =>
        trace.arcs[arc].variable === variable &&
        lacking.some(({ constraint }) => constraint === trace.arcs[arc].constraint),
    );
    const { box, intervals, isInteger } = state.domains[variable];
    const isBound = (isInteger ? [{ lower: box.least, upper: box.most }] : intervals).some(
      ({ lower, upper }) => isEqual(lower, value) || isEqual(upper, value),
    );
    const why = waits
      ? `That arc still waits in the queue${isBound ? '' : ', and will prune it only if a bound reaches it'}.`
      : isBound
        ? 'The work limit kept its revision from finding that out.'
        : 'It stays only because it lies between the bounds.';
    return `It has no support: ${lackText(model, lacking[0].constraint, variable)}. ${why}`;
  }
  const unknown = verdicts
    .filter(({ support }) => support === 'unknown')
    .map(({ constraint }) => constraintText(model, constraint));
  if (unknown.length > 0)
    return `The work limit was reached before a support in ${shortList(unknown)} was found or ruled out.`;
  const examples = verdicts.flatMap(({ constraint, support }) => {
    const text =
      typeof support !== 'string' &&
      supportText(model, model.constraints[constraint].scope, support, variable, value);
    return text ? [`${constraintText(model, constraint)} holds with ${text}`] : [];
  });
  return `It has a support in every constraint on ${variableName(model, variable)}${examples.length > 0 ? `: ${examples.slice(0, 2).join('; ')}` : ''}.`;
}

/**
 * Buttons that fix the variable to a value or split its domain there. Each split is one that the
 * representation holds exactly.
 */
function Decisions({
  moment: { model, trace, state },
  variable,
  value,
  tick,
}: Omit<AnswerProps, 'side'>): ReactNode {
  if (state.failure || state.sizes[variable] === 1n) return null;
  const { occurrences, inUse } = trace.representation;
  const { box, intervals, isInteger } = state.domains[variable];
  const isByCount = occurrences || isInteger;
  const element = box.least.findIndex((least, i) => least < box.most[i]);
  const splits = (['lower', 'upper'] as const).map((keep) =>
    isByCount
      ? ({
          kind: 'splitCount',
          variable,
          element,
          count: Math.min(value[element], box.most[element] - 1),
          keep,
        } as const)
      : ({ kind: 'split', variable, value, order: inUse.name, keep } as const),
  );
  const canSplit = isByCount ? element >= 0 : !isEqual(value, intervals[0].upper);
  return [{ kind: 'fix', variable, value } as const, ...(canSplit ? splits : [])].map((decision, i) => (
    <button key={i} type="button" onClick={() => choose(tick, decision)}>
      {decision.kind === 'fix' ? 'Fix' : 'Keep'}{' '}
      {decisionText(model, { ...decision, ...(decision.kind === 'split' && { order: undefined }) })}
    </button>
  ));
}

/** Says why a value was pruned or why it is kept, and offers decisions on it. */
export function Answer({ moment, side, variable, value, tick }: AnswerProps): ReactNode {
  const { model, trace, state, clock } = moment;
  const nameOf = useNameOf();
  const removal = useMemo(
    () => whyGone(trace, state.index, variable, value),
    [trace, state.index, variable, value],
  );
  const question = useMemo(
    () => (removal ? null : ([model, trace.representation, state.domains, variable, value] as SupportsInput)),
    [removal, model, trace, state, variable, value],
  );
  const job = useJob(supportsJob, question);
  const sentence = removal
    ? goneSentence(moment, variable, removal)
    : job.result && hereSentence(moment, variable, value, job.result);

  const rowLabel = `Domain of ${variableName(model, variable)} in ${nameOf(trace.representation.name)}`;
  const row = useCallback(() => document.querySelector(`[aria-label="${CSS.escape(rowLabel)}"]`), [rowLabel]);
  // The value's row is scrolled into sight, since the answer could cover it.
  useEffect(() => {
    row()?.scrollIntoView({ block: 'nearest' });
  }, [row, value]);
  const close = (): void => {
    row()?.querySelector<HTMLElement>('[role=listbox], [role=slider]')?.focus({ preventScroll: true });
    lookAt({ asked: null });
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (
      shortcutOf(event) === 'Escape' &&
      !event.defaultPrevented &&
      !document.querySelector('dialog[open], :popover-open')
    )
      close();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  // The network follows the main representation, so going to a step that the other makes at its own pace swaps the two.
  const goToStep = (step: number): void => {
    const { main, beside, together } = currentScene();
    if (side === 1 && !together)
      editScene({ main: beside!, beside: main, asked: { side: 0, variable, value } });
    lookAt({ step: clock.tickOf(step) + 1, fine: 0 });
  };
  return (
    <section className="cluster answer" aria-label="Answer">
      <p role="status">
        <b className="question">
          Why is {ownValueText(model, variable, value)} {removal ? 'gone from' : 'still in'}{' '}
          {variableName(model, variable)} in {nameOf(trace.representation.name)}?
        </b>{' '}
        {sentence && withBoldValues(nameOf(sentence))}
      </p>
      <div className="cluster">
        <JobStatus doing="Looking for supports" {...job} />
        {removal?.kind === 'step' && clock.tickOf(removal.step) + 1 !== tick && (
          <button type="button" onClick={() => goToStep(removal.step)}>
            Go to step {clock.tickOf(removal.step) + 1}
          </button>
        )}
        {!removal && <Decisions {...{ moment, variable, value, tick }} />}
        <IconButton bare icon="close" label="Close the answer" onClick={close} />
      </div>
    </section>
  );
}
