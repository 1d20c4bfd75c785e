import { useState, type ReactNode } from 'react';
import { isEqual, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { compare, PLAIN_COLEX, PLAIN_LEX } from '../../kernel/order.ts';
import { decisionSentence } from '../../kernel/phrases.ts';
import { printVector } from '../../kernel/print.ts';
import { spell } from '../../kernel/spelling.ts';
import { attempt, InputError } from '../../language/errors.ts';
import { parseMultiset } from '../../language/multisets.ts';
import { parseOrder } from '../../language/order.ts';
import { useMultisetAdvice } from '../../store/advice.ts';
import { useNameOf, useOwnOrders } from '../../store/ownOrders.ts';
import { FieldError, TextField } from '../../ui/TextField.tsx';
import { orderTitle } from '../../ui/words.ts';
import { FieldAdvice } from '../common/FieldAdvice.tsx';
import { offeredRows } from './rows.ts';
import { editScene, useInput } from './inputs.ts';

interface PairFieldProps {
  readonly slot: 'first' | 'second';
  readonly letter: string;
  readonly universe: Universe;
}

function PairField({ slot, letter, universe }: PairFieldProps): ReactNode {
  const value = useInput(slot);
  // The typed text stays in the field until something else changes the value, so it is not respelt under the caret.
  const [typed, setTyped] = useState<{ text: string; value: Multiset | null; error?: InputError }>();
  const current =
    typed?.value === value ? typed : { text: value ? spell(value, universe) : '', error: undefined };
  const advice = useMultisetAdvice(current === typed ? current.text : '', universe, current.error);
  const onChange = (text: string): void => {
    const read = text.trim() === '' ? null : attempt(() => parseMultiset(text, universe));
    if (read instanceof InputError) return setTyped({ text, value, error: read });
    setTyped({ text, value: read });
    editScene({ [slot]: read }, { burst: slot });
  };
  return (
    <div className="pair-field">
      <label htmlFor={slot}>
        <span className="unseen">Multiset </span>
        <span className="badge">{letter}</span>
      </label>
      <TextField
        id={slot}
        text={current.text}
        error={current.error}
        placeholder="Click one, or type"
        onChange={onChange}
      />
      {value && universe.counts.length <= 8 && <span className="pair-vector">{printVector(value)}</span>}
      {advice.error && <FieldError id={slot} error={advice.error} />}
      <FieldAdvice {...advice} onFix={onChange} />
    </div>
  );
}

/** For two multisets: which comes first in each order, and the key that decided it. */
export default function PairPanel({ universe }: { readonly universe: Universe }): ReactNode {
  const [a, b] = [useInput('first'), useInput('second')];
  const shown: readonly string[] = useInput('rows');
  const nameOf = useNameOf();
  const names = [...useOwnOrders(universe), ...offeredRows(universe)];
  const orders = [...names.map((name) => parseOrder(name, universe)), PLAIN_LEX, PLAIN_COLEX];
  return (
    <div className="pair-panel">
      <div className="pair-fields">
        <PairField slot="first" letter="A" universe={universe} />
        <PairField slot="second" letter="B" universe={universe} />
      </div>
      {!a || !b || isEqual(a, b) ? (
        <p className="quiet">Pick two different multisets to see which comes first in each order, and why.</p>
      ) : (
        <ul className="decisions" aria-label="Which comes first">
          {orders.map((order) => {
            const aFirst = compare(order, a, b) < 0;
            return (
              <li key={order.name} className={shown.includes(order.name) ? undefined : 'controls'}>
                <b>{nameOf(orderTitle(order))}</b>{' '}
                <span className={aFirst ? 'winner' : 'winner other'}>{aFirst ? 'A' : 'B'} first</span>{' '}
                <span className="quiet">
                  {decisionSentence(order, aFirst ? a : b, aFirst ? b : a, universe)}
                </span>
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
