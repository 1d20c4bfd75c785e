import { useState, type ReactNode } from 'react';
import { MOST_OWN_ORDERS, titlesOf } from '../../../scenario/ownOrders.ts';
import { useScene } from '../../../store/scene.ts';
import { Alert } from '../../../ui/Alert.tsx';
import { IconButton } from '../../../ui/Icon.tsx';
import { useInput } from '../inputs.ts';
import { rebuild } from './drafts.ts';
import { added, opened } from './edits.ts';
import styles from './OwnOrderButtons.module.css';

export const UNCHOSEN_NAME = 'My order';
export const NO_ROOM = `There is room for ${MOST_OWN_ORDERS} orders of your own. Delete one first.`;

/** LL, and then orders that are not yet taken, so that each new order gets a row of its own. */
const FIRST_DEFINITIONS = ['|x|', '‖x‖', '|x|, ‖x‖', '‖x‖, |x|'].flatMap((keys) =>
  ['lex', 'colex'].map((tieBreak) => `order(${keys}, ${tieBreak})`),
);

interface OwnOrderButtonsProps {
  /** Draws the button that shows or hides an order, where the layout has rows to choose. */
  readonly toggleFor?: (definition: string, title: string) => ReactNode;
  /** Closes the menu, which would cover the builder. */
  readonly close: () => void;
}

/** A button to edit each of the user's orders, and one to make another. */
export default function OwnOrderButtons({ toggleFor, close }: OwnOrderButtonsProps): ReactNode {
  const [scene, own] = [useScene(), useInput('own')];
  const [isRefused, setRefused] = useState(false);
  const isFull = own.length >= MOST_OWN_ORDERS;
  function create(): void {
    if (isFull) return setRefused(true);
    const definition = FIRST_DEFINITIONS.find((text) => own.every((other) => other.definition !== text))!;
    close();
    rebuild(scene, (scenario) => opened(added(scenario, { name: UNCHOSEN_NAME, definition }), own.length));
  }
  return (
    <div className={styles.orders}>
      {titlesOf(own).map((title, i) => (
        <span key={i} className={styles.order}>
          {toggleFor ? toggleFor(own[i].definition, title) : <span translate="no">{title}</span>}
          <IconButton
            bare
            icon="edit"
            label={`Edit ${title}`}
            onClick={() => {
              close();
              rebuild(scene, (scenario) => opened(scenario, i));
            }}
          />
        </span>
      ))}
      <button type="button" title="Build an order from keys and a tie-break" onClick={create}>
        New order
      </button>
      <Alert text={isRefused && isFull ? NO_ROOM : undefined} />
    </div>
  );
}
