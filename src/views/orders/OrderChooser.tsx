import { useState, type ReactNode } from 'react';
import { DEFINITION_1 } from '../../kernel/order.ts';
import { suits, whyUnsuited } from '../../language/order.ts';
import {
  isOneOrder,
  parseRepresentation,
  SUBSET_REPRESENTATIONS,
} from '../../representations/representation.ts';
import { MOST_ROWS } from '../../scenario/orders.ts';
import { useNameOf, useOwnDefinitions } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { useUniverse } from '../../store/universe.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { recipeOf } from '../common/recipe.ts';
import { PairSetting } from '../common/Setting.tsx';
import { useInput } from './inputs.ts';
import styles from './OrderChooser.module.css';
import OwnOrderButtons from './own/OwnOrderButtons.tsx';
import { moveRow, offeredRows, setRows, shownRows } from './rows.ts';

/** The menu of rows: the named orders, the other representations, and the user's own orders. */
export default function OrderChooser({ close }: { readonly close: () => void }): ReactNode {
  const [scene, universe, own, nameOf] = [useScene(), useUniverse(), useOwnDefinitions(), useNameOf()];
  const shown = shownRows(universe, useInput('rows'));
  const named = offeredRows(universe);
  // A row that is on show is always listed, and stays so until the menu is closed.
  const [listed] = useState(shown);
  const [pair, setPair] = useState<[string, string]>(
    named.includes(DEFINITION_1.name) ? [DEFINITION_1.name, 'LL'] : ['LVL', 'VLL'],
  );
  const [refusal, setRefusal] = useState<string>();

  function toggle(name: string): void {
    const rows = shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name];
    const reason =
      whyUnsuited(name, universe) ??
      (rows.length === 0
        ? 'One row must stay. Show another first.'
        : rows.length > MOST_ROWS
          ? `There is room for ${MOST_ROWS} rows. Hide one first.`
          : undefined);
    setRefusal(reason && nameOf(reason));
    if (!reason) setRows(scene, universe, rows);
  }
  const toggleFor = (name: string, title: string, recipe = ''): ReactNode => (
    <button
      key={name}
      type="button"
      className={styles.toggle}
      aria-label={title}
      aria-description={recipe}
      aria-pressed={shown.includes(name)}
      onClick={() => toggle(name)}
    >
      <b translate="no">{title}</b>
      <span>{recipe}</span>
    </button>
  );
  const offered = [
    ...new Set([
      ...named,
      ...SUBSET_REPRESENTATIONS.map(({ name }) => name),
      pair.join('+'),
      ...listed,
      ...shown,
    ]),
  ]
    .filter((name) => !own.includes(name) && suits(name, universe))
    .map((name) => parseRepresentation(name, universe));
  const toggles = (areOrders: boolean): ReactNode => (
    <div className={styles.toggles}>
      {offered
        .filter((each) => isOneOrder(each) === areOrders)
        .map((each) => toggleFor(each.name, nameOf(each.name), nameOf(recipeOf(each))))}
    </div>
  );
  return (
    <div className={styles.chooser}>
      <p className="quiet">Orders, by what they compare in turn</p>
      {toggles(true)}
      <p className="quiet">Bounds that are not one interval</p>
      {toggles(false)}
      <PairSetting label="Another pair" joiner="+" universe={universe} value={pair} onChange={setPair} />
      <OwnOrderButtons {...{ toggleFor, close }} />
      <ol className={styles.sequence} aria-label="From top to bottom">
        {shown.map((name, i) => (
          <li key={name}>
            {i > 0 && (
              <IconButton
                bare
                icon="swap"
                label={`Move ${nameOf(name)} up`}
                onClick={() => moveRow(scene, universe, name, i - 1)}
              />
            )}
            <span translate="no">{nameOf(name)}</span>
          </li>
        ))}
      </ol>
      <Alert text={refusal} />
    </div>
  );
}
