import type { Model } from '../language/syntax.ts';
import { integerDomain, wholeDomain, type Domain } from '../representations/domain.ts';
import type { Representation } from '../representations/representation.ts';

/** Each variable's domain before any constraint, by index. */
export function startingDomains(
  { universe, variables, integers = [] }: Model,
  representation: Representation,
): Domain[] {
  const whole = wholeDomain(universe, representation);
  return [...variables.map(() => whole), ...integers.map(({ lower, upper }) => integerDomain(lower, upper))];
}

/** The variables' indices, in the order that they are declared. */
export function asDeclared({ variables, integers = [] }: Model): number[] {
  const sequence = [...variables.keys()];
  integers.forEach(({ place }, i) => sequence.splice(place, 0, variables.length + i));
  return sequence;
}
