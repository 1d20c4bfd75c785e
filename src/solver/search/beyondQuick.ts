import type { Model } from '../../language/syntax.ts';
import type { Domain } from '../../representations/domain.ts';
import type { Representation } from '../../representations/representation.ts';
import { boundOf, compareTowards, ENDS, INTEGER_MEASURE, measuresOf } from '../measures.ts';
import { Store } from './store.ts';

/** Each pause is about a millisecond of work. */
const MOST_PAUSES = 3000;

/** What exact propagation removes at a node, and quick propagation leaves. */
export interface BeyondQuick {
  /** Exact propagation fails, and quick propagation does not. */
  readonly fails: boolean;
  /** Otherwise, the variables that it narrows further. */
  readonly variables: readonly number[];
}

/**
 * Compares the stepper's last domains, which are null if it failed, with quick propagation of the same model. The
 * model holds the node's decisions as constraints. Null if the stepper prunes no more, or if that is too long to tell.
 */
export function beyondQuick(
  model: Model,
  representation: Representation,
  exact: readonly Domain[] | null,
): BeyondQuick | null {
  const store = new Store(model, representation, { propagation: 'quick' });
  let result = store.propagate();
  for (let pauses = 0; result === 'paused' && pauses < MOST_PAUSES; pauses++) result = store.propagate();
  if (result !== 'consistent') return null;
  if (!exact) return { fails: true, variables: [] };
  const measures = measuresOf(representation, model.universe.counts.length);
  const isNarrower = (a: Domain, b: Domain): boolean =>
    (a.isInteger ? [INTEGER_MEASURE] : measures).some((measure) =>
      ENDS.some(
        (end) => compareTowards(measure, end, boundOf(a, measure, end), boundOf(b, measure, end)) > 0,
      ),
    );
  const variables = [...exact.keys()].filter((variable) =>
    isNarrower(exact[variable], store.domain(variable)),
  );
  return variables.length > 0 ? { fails: false, variables } : null;
}
