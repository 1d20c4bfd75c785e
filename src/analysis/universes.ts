import { cardinality, type Multiset, type Universe } from '../kernel/multiset.ts';

/** A universe has ∏(count + 1) multisets, so its counts are an ordered factorisation of that. */
function countsWithProduct(size: number): Multiset[] {
  if (size === 1) return [[]];
  const all: Multiset[] = [];
  for (let factor = 2; factor <= size; factor++) {
    if (size % factor === 0)
      for (const rest of countsWithProduct(size / factor)) all.push([factor - 1, ...rest]);
  }
  return all;
}

/** Every universe of the elements 1, 2, 3… with just this many multisets, least cardinality first. */
export function universesOfSize(size: number): Universe[] {
  return countsWithProduct(size)
    .sort((a, b) => cardinality(a) - cardinality(b))
    .map((counts) => ({ elements: counts.map((_, i) => String(i + 1)), counts }));
}
