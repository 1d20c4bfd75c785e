import type { ReactNode } from 'react';
import { Sentence } from '../../../ui/Sentence.tsx';

interface MenuEntryProps {
  readonly name: string;
  readonly note: string;
  /** Why it cannot be chosen in this universe. */
  readonly refusal: string | null;
  readonly onClick: () => void;
}

/** A key or an order in one of the builder's menus. One that cannot be chosen stays readable, and says why. */
export function MenuEntry({ name, note, refusal, onClick }: MenuEntryProps): ReactNode {
  return (
    <button type="button" aria-disabled={refusal !== null} onClick={refusal ? undefined : onClick}>
      <Sentence as="span">
        <b translate="no">{name}</b> <span className="quiet">{note}</span>{' '}
        {refusal && (
          <small className="problem" style={{ display: 'block' }}>
            {refusal}
          </small>
        )}
      </Sentence>
    </button>
  );
}
