import type { ReactNode } from 'react';
import { spell, spellBounds } from '../../../kernel/spelling.ts';
import { Breakable } from '../../../ui/Breakable.tsx';
import { Count } from '../../../ui/Count.tsx';
import { isWipedOut, type Moment } from '../moment.ts';
import styles from './Domains.module.css';

const LONGEST_BOUND = 24;

interface DomainFiguresProps {
  readonly moment: Moment;
  readonly variable: number;
  readonly nameOf: (text: string) => string;
}

/** A domain's size and its intervals, in writing. */
export function DomainFigures({ moment, variable, nameOf }: DomainFiguresProps): ReactNode {
  const { universe } = moment.model;
  const { orders, name } = moment.trace.representation;
  const [domain, size] = [moment.state.domains[variable], moment.state.sizes[variable]];
  if (isWipedOut(moment, variable))
    return (
      <p className={styles.figures} data-failed>
        <b data-size>0</b>
        <span>wiped out</span>
      </p>
    );
  return (
    <p className={styles.figures} translate="no">
      <b data-size title={size === null ? 'Too many to count' : undefined}>
        {size === null ? '?' : <Count value={size} />}
      </b>
      <span className="quiet">
        {domain.isInteger && `⟨${domain.box.least[0]}, ${domain.box.most[0]}⟩`}
        {domain.intervals.map(({ lower, upper }, i) => (
          <span key={i} title={`${spell(lower, universe)} to ${spell(upper, universe)}`}>
            <Breakable text={`⟨${spellBounds(lower, upper, universe, LONGEST_BOUND).join(', ')}⟩`} />
            {orders[i].name !== name && <sub>{nameOf(orders[i].name).toLowerCase()}</sub>}
          </span>
        ))}
      </span>
    </p>
  );
}
