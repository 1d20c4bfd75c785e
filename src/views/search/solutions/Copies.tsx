import type { CSSProperties, ReactNode } from 'react';
import { cardinality, type Multiset, type Universe } from '../../../kernel/multiset.ts';
import { printMultiset } from '../../../kernel/print.ts';
import { elementColour } from '../../../ui/tile/glyph.ts';
import styles from './solution.module.css';

/** A multiset with more copies than this shows each element once, with its count. */
const MOST_COPIES = 12;

export const colourOf = (element: number): CSSProperties =>
  ({ '--colour': elementColour(element) }) as CSSProperties;

interface CopiesProps {
  readonly value: Multiset;
  readonly universe: Universe;
  /** Also draws, as empty outlines, the copies that the universe has left. */
  readonly showsRest?: boolean;
}

/** A multiset as counters that bear their elements' names, one for each copy. */
export function Copies({ value, universe, showsRest }: CopiesProps): ReactNode {
  const singly = showsRest || cardinality(value) <= MOST_COPIES;
  const counters = (showsRest ? universe.counts : value).flatMap((count, element) =>
    Array.from({ length: singly ? count : Math.sign(count) }, (_, copy) => (
      <bdi
        key={`${element} ${copy}`}
        style={colourOf(element)}
        data-left={copy >= value[element] || undefined}
      >
        {universe.elements[element]}
        {!singly && count > 1 && ` ×${count}`}
      </bdi>
    )),
  );
  return (
    <span
      className={showsRest ? styles.pool : styles.copies}
      role="img"
      aria-label={printMultiset(value, universe)}
      translate="no"
    >
      {counters.length > 0 ? counters : '∅'}
    </span>
  );
}
