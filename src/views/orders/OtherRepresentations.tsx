import { useState, type ReactNode } from 'react';
import { suits } from '../../language/order.ts';
import {
  isOneOrder,
  parseRepresentation,
  SUBSET_REPRESENTATIONS,
} from '../../representations/representation.ts';
import { MOST_ROWS } from '../../scenario/orders.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useUniverse } from '../../store/universe.ts';
import { Popup } from '../../ui/Popup.tsx';
import { PairSetting } from '../common/Setting.tsx';
import { recipeOf } from '../common/recipe.ts';

interface OtherRepresentationsProps {
  readonly shown: readonly string[];
  readonly toggle: (name: string) => void;
}

/** Subset bounds, their refinements and linked pairs, kept out of the way until they are wanted. */
export function OtherRepresentations({ shown, toggle }: OtherRepresentationsProps): ReactNode {
  const [universe, nameOf] = [useUniverse(), useNameOf()];
  const [pair, setPair] = useState<[string, string]>(['LVL', 'VLL']);
  const names = new Set([...SUBSET_REPRESENTATIONS.map(({ name }) => name), pair.join('+'), ...shown]);
  const offered = [...names]
    .filter((name) => suits(name, universe))
    .map((name) => parseRepresentation(name, universe))
    .filter((each) => !isOneOrder(each));
  return (
    <Popup label="More">
      {() => (
        <div className="other-representations">
          <p className="quiet">These closures are not one interval, so they show as marked tiles.</p>
          {offered.map((representation) => {
            const { name } = representation;
            return (
              <div key={name}>
                <button
                  type="button"
                  aria-pressed={shown.includes(name)}
                  disabled={!shown.includes(name) && shown.length >= MOST_ROWS}
                  onClick={() => toggle(name)}
                >
                  {nameOf(name)}
                </button>
                <span className="quiet">{recipeOf(representation)}</span>
              </div>
            );
          })}
          <PairSetting label="Another pair" joiner="+" value={pair} onChange={setPair} />
        </div>
      )}
    </Popup>
  );
}
