import type { ReactNode } from 'react';
import { MOST_OWN_ORDERS, titlesOf } from '../../../scenario/ownOrders.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { useInput } from '../inputs.ts';
import { rebuild } from './drafts.ts';
import { added, opened } from './edits.ts';

export const NEW_ORDER_ID = 'new-order';
export const UNCHOSEN_NAME = 'My order';
export const NO_ROOM = `There is room for ${MOST_OWN_ORDERS} orders of your own. Delete one first.`;

/** LL, and then orders that are not yet taken, so that each new order gets a row of its own. */
const FIRST_DEFINITIONS = ['|x|', '‖x‖', '|x|, ‖x‖', '‖x‖, |x|'].flatMap((keys) =>
  ['lex', 'colex'].map((tieBreak) => `order(${keys}, ${tieBreak})`),
);

interface OwnOrderButtonsProps {
  /** Draws the button that shows or hides an order, where the layout has rows to choose. */
  readonly toggleFor?: (definition: string, title: string) => ReactNode;
}

/** A button to edit each of the user's orders, and one to make another. */
export function OwnOrderButtons({ toggleFor }: OwnOrderButtonsProps): ReactNode {
  const own = useInput('own');
  const isFull = own.length >= MOST_OWN_ORDERS;
  function create(): void {
    const definition = FIRST_DEFINITIONS.find((text) => own.every((other) => other.definition !== text))!;
    rebuild((scenario) => opened(added(scenario, { name: UNCHOSEN_NAME, definition }), own.length));
  }
  return (
    <>
      {titlesOf(own).map((title, i) => (
        <span key={i} className="own-order">
          {toggleFor ? toggleFor(own[i].definition, title) : <span>{title}</span>}
          <IconButton
            bare
            icon="edit"
            label={`Edit ${title}`}
            onClick={() => rebuild((scenario) => opened(scenario, i))}
          />
        </span>
      ))}
      <button
        id={NEW_ORDER_ID}
        type="button"
        title={isFull ? NO_ROOM : 'Build an order from keys and a tie-break'}
        aria-disabled={isFull}
        onClick={isFull ? undefined : create}
      >
        New order
      </button>
    </>
  );
}
