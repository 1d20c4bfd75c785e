import type { ReactNode } from 'react';
import { isSetUniverse, type Universe } from '../../../kernel/multiset.ts';
import { distinctOrders } from '../../../kernel/sets.ts';
import { whyUnsuited } from '../../../language/order.ts';
import { partsOf, printOrder } from '../../../language/orderText.ts';
import { READY_MADE_ORDERS } from '../../../language/readyMadeOrders.ts';
import { Popup } from '../../../ui/Popup.tsx';
import { orderTitle } from '../../../ui/words.ts';
import styles from './StartingPoints.module.css';
import { MenuEntry } from './MenuEntry.tsx';

interface StartingPointsProps {
  readonly universe: Universe;
  /** A ready-made order comes with its name. */
  readonly onChoose: (definition: string, name?: string) => void;
}

/** A menu of the eight, which shows what each is made of, and of the ready-made orders. */
export function StartingPoints({ universe, onChoose }: StartingPointsProps): ReactNode {
  const entry = (close: () => void, label: string, definition: string, use?: string): ReactNode => (
    <MenuEntry
      key={label}
      name={label}
      note={use ?? definition}
      refusal={whyUnsuited(definition, universe)}
      onClick={() => {
        close();
        onChoose(definition, use && label);
      }}
    />
  );
  return (
    <Popup label="Start from" align="left">
      {(close) => (
        <div className="menu">
          <h2 className="quiet">{isSetUniverse(universe) ? 'The orders of sets' : 'The paper’s eight'}</h2>
          <div className={styles.named}>
            {distinctOrders(universe).map((order) =>
              entry(close, orderTitle(order), printOrder(partsOf(order, universe))),
            )}
          </div>
          <h2 className="quiet">Ready-made</h2>
          {READY_MADE_ORDERS.map(({ name, text, use }) => entry(close, name, text, use))}
        </div>
      )}
    </Popup>
  );
}
