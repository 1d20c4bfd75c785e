import type { ReactNode } from 'react';
import type { Moment } from '../moment.ts';
import { arcText } from '../words/phrases.ts';
import styles from './Network.module.css';
import { waitingArcs } from './states.ts';

const LONGEST_CONSTRAINT = 22;

interface QueueProps {
  readonly moment: Moment;
  /** How many arcs to list. The rest are counted. */
  readonly most: number;
  readonly onRevise?: (arc: number) => void;
}

/** The arcs that wait, next first. A click revises one out of turn. */
export function Queue({ moment, most, onRevise }: QueueProps): ReactNode {
  const waiting = waitingArcs(moment);
  const Item = onRevise ? 'button' : 'span';
  return (
    <ol className={styles.queue} aria-label="Queue">
      {waiting.slice(0, most).map((arc, place) => (
        <li key={arc}>
          <Item className={styles.queued} translate="no" onClick={() => onRevise?.(arc)}>
            <b>{place + 1}.</b>
            {arcText(moment, arc, LONGEST_CONSTRAINT)}
          </Item>
        </li>
      ))}
      {waiting.length > most && <li className="quiet">{`and ${waiting.length - most} more`}</li>}
      {waiting.length === 0 && <li className="quiet">The queue is empty.</li>}
    </ol>
  );
}
