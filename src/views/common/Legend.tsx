import type { ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { elementColour } from '../../ui/tile/glyph.ts';
import { withShortNames } from '../../ui/tile/names.ts';
import styles from './Legend.module.css';
import type { Mark } from './view.ts';

const MOST_ELEMENTS = 12;

interface LegendProps {
  readonly legend: readonly Mark[];
  /** The ids of the marks that the picture has. No other is listed. */
  readonly marks?: readonly string[];
  /** The universe whose elements' colours the picture shows. */
  readonly elements?: Universe;
}

function Elements({ universe }: { readonly universe: Universe }): ReactNode {
  const short = withShortNames(universe).elements;
  return (
    <li className={styles.elements}>
      <span>copies of</span>
      {universe.elements.map((name, i) => (
        <span key={name} translate="no">
          <i style={{ background: elementColour(i) }} />
          <bdi>{short[i] === name ? name : `${short[i]} = ${name}`}</bdi>
        </span>
      ))}
    </li>
  );
}

export function Legend({ legend, marks = [], elements }: LegendProps): ReactNode {
  const present = legend.filter(({ id }) => marks.includes(id));
  const hasElements = elements !== undefined && elements.elements.length <= MOST_ELEMENTS;
  if (present.length === 0 && !hasElements) return null;
  return (
    <ul className={styles.legend} aria-label="Legend">
      {present.map(({ id, meaning, sample }) => (
        <li key={id}>
          <svg translate="no" viewBox="0 0 26 20" aria-hidden>
            {sample}
          </svg>
          <span>{meaning}</span>
        </li>
      ))}
      {hasElements && <Elements universe={elements} />}
    </ul>
  );
}
