import { cardinality, type Multiset, type Universe } from './multiset.ts';

/** Longer multisets are written with counts, as {1:10,2:3}. */
const LONGEST_SPELLED_OUT = 9;

/** An element as the notation reads it back: quoted unless it is an integer or a plain word. */
export function printElement(element: string): string {
  const plain = /^(0|-?[1-9]\d*|[\p{L}_][\p{L}\p{M}\d_]*)$/u.test(element);
  return plain ? element : `"${element.replace(/["\\]/g, '\\$&')}"`;
}

export function printMultiset(
  multiset: Multiset,
  { elements }: Pick<Universe, 'elements'>,
  comma = ',',
): string {
  const spelledOut = cardinality(multiset) <= LONGEST_SPELLED_OUT;
  const items = multiset.flatMap((count, i) => {
    const element = printElement(elements[i]);
    return spelledOut || count < 2 ? Array<string>(count).fill(element) : [`${element}:${count}`];
  });
  return items.length === 0 ? '∅' : `{${items.join(comma)}}`;
}

export function printUniverse(universe: Universe): string {
  return printMultiset(universe.counts, universe, ', ');
}

export function printVector(multiset: Multiset): string {
  return `⟨${multiset.join(',')}⟩`;
}

/** Every digit, grouped the same way in every locale. */
export function printCount(count: bigint | number): string {
  return count.toLocaleString('en-US');
}
