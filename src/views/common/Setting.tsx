import type { ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { distinctOrders } from '../../kernel/sets.ts';
import { useNameOf, useOwnDefinitions } from '../../store/ownOrders.ts';
import { useUniverse } from '../../store/universe.ts';
import type { ChoiceProps } from '../../ui/Choice.tsx';
import { Select } from '../../ui/Select.tsx';
import styles from './Setting.module.css';

/** A control after its visible label. The control has the same name for assistive technology. */
export function Labelled({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.setting}>
      <span aria-hidden>{label}</span>
      {children}
    </div>
  );
}

/** A menu with a visible label. */
export function Setting<Value extends string | number>(props: ChoiceProps<Value>): ReactNode {
  return (
    <Labelled label={props.label}>
      <Select {...props} />
    </Labelled>
  );
}

interface PairSettingProps {
  readonly label: string;
  /** The word between the two menus. */
  readonly joiner: string;
  readonly value: readonly [string, string];
  /** The universe whose orders are offered, if it is not the scene's. */
  readonly universe?: Universe;
  readonly onChange: (pair: [string, string]) => void;
}

/** Menus for two different orders. Choosing the other menu's order swaps them. */
export function PairSetting({
  label,
  joiner,
  value: [a, b],
  universe,
  onChange,
}: PairSettingProps): ReactNode {
  const [nameOf, shared] = [useNameOf(), useUniverse()];
  const named = distinctOrders(universe ?? shared).map(({ name }) => name);
  const offered = [...new Set([...named, ...useOwnDefinitions(), a, b])];
  const select = (which: string, value: string, pairWith: (name: string) => [string, string]): ReactNode => (
    <Select
      label={`${label}: ${which}`}
      options={offered.map((name) => [name, nameOf(name)])}
      value={value}
      onChange={(name) => onChange(pairWith(name))}
    />
  );
  return (
    <Labelled label={label}>
      {select('first', a, (name) => [name, name === b ? a : b])}
      <span aria-hidden>{joiner}</span>
      {select('second', b, (name) => [name === a ? b : a, name])}
    </Labelled>
  );
}
