import type { ReactNode } from 'react';
import { inRange, wholeBox, type Range } from '../../../kernel/box.ts';
import { isSetUniverse } from '../../../kernel/multiset.ts';
import { elementStates, spellSubsetBounds } from '../../../kernel/sets.ts';
import type { Domain } from '../../../representations/domain.ts';
import { boundOf, ENDS, measuresOf, valueOn, type Measure } from '../../../solver/measures.ts';
import { Breakable } from '../../../ui/Breakable.tsx';
import { elementColour } from '../../../ui/tile/glyph.ts';
import { variableName } from '../../common/phrases.ts';
import { domainBefore, isWipedOut, supportingValues, type ValueStatus } from '../moment.ts';
import { measureText } from '../words/phrases.ts';
import styles from './DomainRanges.module.css';
import type { RowProps } from './row.ts';

type Counted = Exclude<Measure, { kind: 'position' }>;

/** A longer range, or one among more elements, is given by its ends alone. */
const MOST_CELLS = 11;
const MOST_RULED_ELEMENTS = 12;

function rangeOf(domain: Domain, measure: Counted): Range {
  const [least, most] = ENDS.map((end) => Number(boundOf(domain, measure, end)));
  return [least, most];
}

function Ruler({
  moment,
  variable,
  measure,
}: Pick<RowProps, 'moment' | 'variable'> & { readonly measure: Counted }): ReactNode {
  const { model } = moment;
  const [, greatest] = rangeOf({ box: wholeBox(model.universe), intervals: [] }, measure);
  const kept = isWipedOut(moment, variable) ? null : rangeOf(moment.domains[variable], measure);
  const before = domainBefore(moment, variable);
  const earlier = before && rangeOf(before, measure);
  const supporting = supportingValues(moment, variable).map((value) => valueOn(measure, value));
  const statusOf = (count: number): ValueStatus => {
    if (kept && inRange(kept, count)) return supporting.includes(count) ? 'support' : 'kept';
    return earlier && inRange(earlier, count) ? 'pruned' : 'gone';
  };
  const name = measureText(model, measure, variable);
  const shown =
    greatest < MOST_CELLS && model.universe.counts.length <= MOST_RULED_ELEMENTS
      ? [...Array(greatest + 1).keys()]
      : [...new Set([...(earlier ?? []), ...(kept ?? [])])].sort((a, b) => a - b);
  return (
    <div
      className={styles.ruler}
      role="img"
      aria-label={kept ? `${name} from ${kept[0]} to ${kept[1]}` : `${name} has no value`}
    >
      <span className={styles.name}>
        {measure.kind === 'occurrences' && (
          <i className={styles.dot} style={{ background: elementColour(measure.element) }} />
        )}
        {name}
      </span>
      <span className={styles.cells}>
        {shown.map((count, i) => (
          <span key={count} data-status={statusOf(count)}>
            {i > 0 && count > shown[i - 1] + 1 && '… '}
            {count}
          </span>
        ))}
      </span>
    </div>
  );
}

/** A set's subset bounds: each element as in, out or undecided, and then the bounds in writing. */
function Elements({ moment, variable }: Pick<RowProps, 'moment' | 'variable'>): ReactNode {
  const { universe } = moment.model;
  const name = variableName(moment.model, variable);
  if (isWipedOut(moment, variable)) return <span className={styles.subsetBounds}>{name} has no value</span>;
  const statesIn = ({ box }: Domain): string[] => elementStates(box.least, box.most);
  const domain = moment.domains[variable];
  const [states, earlier] = [statesIn(domain), statesIn(domainBefore(moment, variable) ?? domain)];
  return (
    <>
      <span className={styles.elements}>
        {universe.elements.map((element, i) => (
          <bdi
            key={element}
            className={styles.element}
            role="img"
            aria-label={`${element}: ${states[i]}`}
            data-state={states[i]}
            data-decided={states[i] !== earlier[i] || undefined}
          >
            {element}
          </bdi>
        ))}
      </span>
      <span className={styles.subsetBounds}>
        <Breakable text={spellSubsetBounds(name, domain.box.least, domain.box.most, universe)} />
      </span>
    </>
  );
}

/** Draws subset bounds as a range for each count, since they are not an interval of any order. */
export function DomainRanges({ moment, variable }: RowProps): ReactNode {
  const { universe } = moment.model;
  const isSet = isSetUniverse(universe);
  const measures = measuresOf(moment.trace.representation, universe.counts.length)
    .filter((measure) => measure.kind !== 'position')
    // A set's counts are its elements, and its variety is its cardinality.
    .filter(({ kind }) => !isSet || kind === 'length')
    .toSorted((a, b) => Number('element' in b) - Number('element' in a));
  return (
    <div className={styles.ranges} translate="no">
      {isSet && <Elements moment={moment} variable={variable} />}
      {measures.map((measure, i) => (
        <Ruler key={i} moment={moment} variable={variable} measure={measure} />
      ))}
    </div>
  );
}
