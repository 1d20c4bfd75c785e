import { useCallback, useMemo, type ReactNode } from 'react';
import type { Universe } from '../../../kernel/multiset.ts';
import { printElement } from '../../../kernel/print.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { parseOrder } from '../../../language/order.ts';
import { keyField } from '../../../language/orderFields.ts';
import { printOrder, reversedKey, type OrderParts } from '../../../language/orderText.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { Popup } from '../../../ui/Popup.tsx';
import { FieldError, TextField } from '../../../ui/TextField.tsx';
import { FieldAdvice } from '../../common/FieldAdvice.tsx';
import { BUILDER } from './drafts.ts';
import styles from './Keys.module.css';
import { MenuEntry } from './MenuEntry.tsx';
import { useOrderField } from './useOrderField.ts';

export interface PartsProps {
  readonly universe: Universe;
  readonly parts: OrderParts;
  readonly onChange: (parts: OrderParts) => void;
}

interface KeysProps extends PartsProps {
  /** The order's place among the user's. */
  readonly index: number;
}

/** The canonical definition with these parts, or their text if it does not suit the universe. */
export function definitionOf(parts: OrderParts, universe: Universe): string {
  const text = printOrder(parts);
  const order = attempt(() => parseOrder(text, universe));
  return order instanceof InputError ? text : order.name;
}

function commonKeys({ elements }: Universe): [key: string, meaning: string][] {
  const copies = elements.slice(0, 1).map(printElement);
  return [
    ['|x|', 'length'],
    ['‖x‖', 'variety'],
    ['sum(x)', 'the total of the elements'],
    ['max(e in U)(x[e])', 'the largest multiplicity'],
    ['|x| - ‖x‖', 'the number of repeats'],
    ...copies.map((element): [string, string] => [`occ(${element}, x)`, `the copies of ${element}`]),
  ];
}

function Key({ universe, parts, index, onChange, place }: KeysProps & { readonly place: number }): ReactNode {
  const { keys } = parts;
  const id = `${BUILDER}-key-${place}`;
  const field = useOrderField(
    id,
    useMemo(() => keyField(universe), [universe]),
    keys[place],
    index,
    useCallback(
      (key) => definitionOf({ ...parts, keys: parts.keys.with(place, key) }, universe),
      [universe, parts, place],
    ),
  );
  const setKeys = (next: readonly string[]): void => onChange({ ...parts, keys: next });
  const number = place + 1;
  return (
    <li>
      <div className={styles.key}>
        <label className="unseen" htmlFor={id}>{`Key ${number}`}</label>
        <TextField id={id} {...field} />
        <IconButton
          bare
          icon="reverse"
          label={`Reverse key ${number}`}
          onClick={() => setKeys(keys.with(place, reversedKey(keys[place])))}
        />
        <IconButton
          bare
          icon="close"
          label={`Remove key ${number}`}
          onClick={() => setKeys(keys.toSpliced(place, 1))}
        />
      </div>
      {number < keys.length && (
        <IconButton
          bare
          icon="swap"
          label={`Swap keys ${number} and ${number + 1}`}
          onClick={() => setKeys(keys.toSpliced(place, 2, keys[place + 1], keys[place]))}
        />
      )}
      {field.error && <FieldError id={id} error={field.error} />}
      <FieldAdvice {...field} />
    </li>
  );
}

/** An order's keys, each in a field of its own, and a menu of common ones to add. */
export function Keys(props: KeysProps): ReactNode {
  const { universe, parts, onChange } = props;
  const entry = ([key, meaning]: [string, string], close: () => void): ReactNode => {
    const problem = attempt(() => keyField(universe).read(key));
    return (
      <MenuEntry
        key={key}
        name={key}
        note={meaning}
        refusal={problem instanceof InputError ? problem.reason : null}
        onClick={() => {
          close();
          onChange({ ...parts, keys: [...parts.keys, key] });
        }}
      />
    );
  };
  return (
    <ol className={`${styles.keys} cluster`} aria-label="Keys">
      {parts.keys.map((_, place) => (
        <Key key={place} place={place} {...props} />
      ))}
      <li>
        <Popup label="Add a key" align="left">
          {(close) => (
            <div className="menu">
              <h2 className="quiet">Smaller comes first. Once added, a key can be edited.</h2>
              {commonKeys(universe).map((each) => entry(each, close))}
            </div>
          )}
        </Popup>
      </li>
    </ol>
  );
}
