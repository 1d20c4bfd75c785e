import type { ReactNode } from 'react';
import type { Capture } from '../../../analysis/capture.ts';
import { MOST_OWN_ORDERS } from '../../../scenario/ownOrders.ts';
import { useCapture } from '../../../store/capture.ts';
import { useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { countText, plural, unbroken } from '../../../ui/words.ts';
import { useInput } from '../inputs.ts';
import { rebuild } from './drafts.ts';
import { added, opened } from './edits.ts';
import { foundName } from './foundName.ts';
import { NO_ROOM } from './OwnOrderButtons.tsx';
import styles from './OrderFinder.module.css';

const MOST_OFFERED = 8;

function captureSentence({ orders: { length }, exact, keyCount, size, members, tried }: Capture): string {
  const those = `${countText(length)} ${plural(length, 'order')} with ${['no key', 'one key', 'two keys'][keyCount]}`;
  if (exact) return `${those} ${plural(length, 'captures', 'capture')} S exactly, and none simpler does.`;
  const extras = size - members;
  return `None of the ${countText(tried)} orders tried captures S. The tightest ${plural(length, 'is', 'are')} ${those}, with ${countText(extras)} extra ${plural(extras, 'value')}.`;
}

interface FinderProps {
  /** The finder covers rows, so it gives way to the order that was picked. */
  readonly onPicked: () => void;
}

function Found({ capture, onPicked }: FinderProps & { readonly capture: Capture }): ReactNode {
  const [scene, own] = [useScene(), useInput('own')];
  const { orders, keys } = capture;
  const isFull = own.length >= MOST_OWN_ORDERS;
  const offer = (definition: string): ReactNode => {
    const index = own.findIndex((each) => each.definition === definition);
    const keep = (): void => {
      if (index < 0) scene.edit((scenario) => added(scenario, { name: foundName(definition), definition }));
      else rebuild(scene, (scenario) => opened(scenario, index));
      onPicked();
    };
    return (
      <button key={definition} type="button" translate="no" disabled={isFull && index < 0} onClick={keep}>
        {definition}
      </button>
    );
  };
  return (
    <>
      <div className="cluster" role="group" aria-label="Orders found">
        {orders.slice(0, MOST_OFFERED).map(offer)}
        <Sentence as="span" className="quiet">
          {orders.length > MOST_OFFERED && `And ${countText(orders.length - MOST_OFFERED)} more. `}
          {isFull ? NO_ROOM : 'Click one to add it to your orders.'}
        </Sentence>
      </div>
      <Sentence className="quiet">
        Tried with lex, colex, -lex and -colex: up to two keys, in either direction, from{' '}
        <span translate="no">{keys.map(unbroken).join(', ')}</span>.
      </Sentence>
    </>
  );
}

/** Looks for the simplest orders in which S is an interval, again whenever S changes. */
export default function OrderFinder({ onPicked }: FinderProps): ReactNode {
  const job = useCapture();
  return (
    <section className={`${styles.finder} controls`} aria-label="Find an order">
      <JobStatus doing="Trying orders" {...job} />
      <div role="status">{job.result && <Sentence as="b">{captureSentence(job.result)}</Sentence>}</div>
      {job.result && <Found capture={job.result} onPicked={onPicked} />}
    </section>
  );
}
