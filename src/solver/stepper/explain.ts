import type { Multiset } from '../../kernel/multiset.ts';
import type { Model } from '../../language/syntax.ts';
import { domainHas, type Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { compareTowards, valueOn } from '../measures.ts';
import type { Bound } from '../reviser.ts';
import { Revisers } from '../revisers.ts';
import type { SupportResult } from '../supports/support.ts';
import { WORK_LIMITS } from '../work.ts';
import { stateAt } from './state.ts';
import type { Trace } from './trace.ts';

export type Removal =
  /** steps[step] removed it, by moving these bounds past it. A wipe-out moves none. */
  | { readonly kind: 'step'; readonly step: number; readonly bounds: readonly Bound[] }
  /** It was not in the starting domain. */
  | { readonly kind: 'start' }
  /** It went in a step that the trace did not keep. */
  | { readonly kind: 'omitted' };

/** Why a value is missing from a variable's domain in state `index`. Null if it is still there. */
export function whyGone(trace: Trace, index: number, variable: number, value: Multiset): Removal | null {
  const has = (domain: Domain): boolean => domainHas(trace.representation, domain, value);
  if (!has(trace.checkpoints[0].domains[variable])) return { kind: 'start' };
  for (let i = 0; i < Math.min(index, trace.steps.length); i++) {
    const step = trace.steps[i];
    if (step.kind === 'check' || step.variable !== variable) continue;
    if (step.kind === 'wipeout') return { kind: 'step', step: i, bounds: [] };
    if (has(step.after)) continue;
    const bounds = step.bounds.filter(
      ({ measure, end, to }) => compareTowards(measure, end, valueOn(measure, value), to) < 0,
    );
    return { kind: 'step', step: i, bounds };
  }
  const { domains, failure } = stateAt(trace, index);
  return has(domains[variable]) && failure?.variable !== variable ? null : { kind: 'omitted' };
}

export interface ConstraintSupport {
  readonly constraint: number;
  readonly support: SupportResult;
}

/**
 * For each constraint on a variable, whether a value has a support within `domains`, which `stateAt` gives.
 * A value with none is there only because it lies between the bounds, or because that arc still waits.
 */
export function whyHere(
  model: Model,
  representation: Representation,
  domains: readonly Domain[],
  variable: number,
  value: Multiset,
): ConstraintSupport[] {
  const revisers = new Revisers(model.universe, representation);
  const asked = [...model.constraints.entries()].filter(([, { scope }]) => scope.includes(variable));
  // However many constraints are asked, together they take no more than one run may.
  const share = WORK_LIMITS.run / asked.length;
  return asked.map(([index, constraint]) => ({
    constraint: index,
    support: revisers.of(constraint).supportOf(domains, constraint.scope.indexOf(variable), value, share),
  }));
}
