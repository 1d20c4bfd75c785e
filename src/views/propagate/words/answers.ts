import { isEqual, type Multiset } from '../../../kernel/multiset.ts';
import type { ConstraintSupport, Removal } from '../../../solver/stepper/explain.ts';
import { constraintText, shortList, variableName } from '../../common/phrases.ts';
import type { Moment } from '../moment.ts';
import { choiceBrokenBy } from './ending.ts';
import { boundText, decisionText, lackText, membershipText, supportText, valueText } from './phrases.ts';

export function goneSentence(moment: Moment, variable: number, removal: Removal): string {
  if (removal.kind === 'start') return 'It was never in the domain.';
  if (removal.kind === 'omitted') return 'It went in one of the steps that were too many to keep.';
  const { model, trace, clock } = moment;
  const step = trace.steps[removal.step];
  const when = `At step ${clock.tickOf(removal.step) + 1}`;
  const cause =
    'decision' in step && step.decision
      ? `you chose ${decisionText(model, step.decision)}`
      : `it had no support: ${lackText(model, trace.arcs[(step as { arc: number }).arc].constraint, variable)}`;
  const [bound] = removal.bounds;
  if (!bound) return `${when} ${cause}. The whole domain was wiped out.`;
  const membership = membershipText(model, variable, bound.measure, bound.to);
  const effect = membership
    ? `From then on, ${membership}.`
    : `The ${boundText(moment, bound, variable)} moved past it, to ${valueText(model, bound.to)}.`;
  return `${when} ${cause}. ${effect}`;
}

export function hereSentence(
  moment: Moment,
  variable: number,
  value: Multiset,
  verdicts: readonly ConstraintSupport[],
): string {
  const { model, trace, state } = moment;
  const broken = choiceBrokenBy(moment, variable, value);
  if (broken)
    return `It breaks your choice ${decisionText(model, broken)}, which ${trace.representation.name} cannot hold exactly. It stays because it lies within the bounds.`;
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
