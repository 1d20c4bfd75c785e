import { memo, useState, type ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { NAMED_ORDERS, ORDER_NAMES, orderTitle } from '../../kernel/order.ts';
import { distinctOrders, representativeOrder } from '../../kernel/sets.ts';
import { splitLinked } from '../../language/orderText.ts';
import { SUBSET_REPRESENTATIONS } from '../../representations/representation.ts';
import { useNameOf, useOwnDefinitions } from '../../store/ownOrders.ts';
import styles from './RepresentationSelect.module.css';

const SUBSET_NAMES = SUBSET_REPRESENTATIONS.map(({ name }) => name);
/** The value of the option that brings the second menu. */
const LINK = '+';

interface RepresentationSelectProps {
  readonly label: string;
  /** A representation's name, or the empty string for none. */
  readonly value: string;
  /** If this is given, orders that list it alike are offered once. */
  readonly universe?: Universe;
  /** The names of the orders to offer, in place of the paper's and the user's. */
  readonly orders?: readonly string[];
  /** The text of an option for no representation, if there is to be one. */
  readonly none?: string;
  readonly onChange: (name: string) => void;
}

/** The named orders that differ on a universe. One that is chosen already stands for those that coincide with it. */
function namedOrders(universe: Universe | undefined, chosen: readonly string[]): readonly string[] {
  if (!universe) return ORDER_NAMES;
  const inUse = NAMED_ORDERS.filter(({ name }) => chosen.includes(name));
  return distinctOrders(universe).map(
    (order) => (inUse.find((each) => representativeOrder(universe, each) === order) ?? order).name,
  );
}

/** A menu of orders and subset bounds. Its last option brings a second menu, of the orders to link with the first. */
export const RepresentationSelect = memo(function RepresentationSelect({
  label,
  value,
  universe,
  orders,
  none,
  onChange,
}: RepresentationSelectProps): ReactNode {
  const [own, nameOf] = [useOwnDefinitions(), useNameOf()];
  const [isLinking, setLinking] = useState(false);
  const isOrdered = value !== '' && !SUBSET_NAMES.includes(value);
  const chosen = isOrdered ? splitLinked(value) : [];
  const [first = value, second = ''] = chosen;
  const offered = [...new Set([...(orders ?? [...namedOrders(universe, chosen), ...own]), ...chosen])];
  const hasSecondMenu = isOrdered && (isLinking || second !== '');

  const choose = (name: string, partner: string): void =>
    onChange(partner && partner !== name && offered.includes(name) ? `${name}+${partner}` : name);
  const option = (name: string): ReactNode => {
    const named = NAMED_ORDERS.find((order) => order.name === name);
    return (
      <option key={name} value={name} translate="no">
        {named ? orderTitle(named) : nameOf(name)}
      </option>
    );
  };
  return (
    <span className={styles.menus}>
      <select
        aria-label={label}
        value={first}
        onChange={({ target }) => (target.value === LINK ? setLinking(true) : choose(target.value, second))}
      >
        {none && <option value="">{none}</option>}
        <optgroup label="Orders">{offered.map(option)}</optgroup>
        <optgroup label="Subset bounds">{SUBSET_NAMES.map(option)}</optgroup>
        {isOrdered && !hasSecondMenu && <option value={LINK}>linked with…</option>}
      </select>
      {hasSecondMenu && <span aria-hidden>+</span>}
      {hasSecondMenu && (
        <select
          aria-label={`${label}, linked with`}
          value={second}
          onChange={({ target }) => {
            setLinking(true);
            choose(first, target.value);
          }}
        >
          <option value="">{second ? 'not linked' : 'choose an order'}</option>
          {offered.filter((name) => name !== first || name === second).map(option)}
        </select>
      )}
    </span>
  );
});
