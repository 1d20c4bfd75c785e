import { useState, type ReactNode } from 'react';
import { isEqual, isSetUniverse, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { compare, PLAIN_COLEX, PLAIN_LEX } from '../../kernel/order.ts';
import { decisionSentence } from '../../kernel/phrases.ts';
import { printVector } from '../../kernel/print.ts';
import { spell } from '../../kernel/spelling.ts';
import { attempt, InputError } from '../../language/errors.ts';
import { parseMultiset } from '../../language/multisets.ts';
import { parseOrder } from '../../language/order.ts';
import { useMultisetAdvice } from '../../store/advice.ts';
import { useNameOf, useOwnOrders } from '../../store/ownOrders.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { FieldError, TextField } from '../../ui/TextField.tsx';
import { valueNoun } from '../../ui/words.ts';
import { FieldAdvice } from '../common/FieldAdvice.tsx';
import { offeredRows } from './rows.ts';
import { Badge } from './Badge.tsx';
import { editInputs, useInput } from './inputs.ts';
import styles from './PairPanel.module.css';

interface PairFieldProps {
  readonly slot: 'first' | 'second';
  readonly letter: string;
  readonly universe: Universe;
}

function PairField({ slot, letter, universe }: PairFieldProps): ReactNode {
  const [scene, value] = [useScene(), useInput(slot)];
  const draft = useScenario(({ drafts }) => drafts[slot]);
  // The typed text stays in the field until something else changes the value, so it is not respelt under the caret.
  const [typed, setTyped] = useState<{ text: string; value: Multiset | null }>();
  const text = draft ?? (typed?.value === value ? typed.text : value ? spell(value, universe) : '');
  const read = (each: string): Multiset | InputError | null =>
    each.trim() === '' ? null : attempt(() => parseMultiset(each, universe));
  const problem = draft === undefined ? null : read(draft);
  const error = problem instanceof InputError ? problem : undefined;
  const advice = useMultisetAdvice(text, universe, error);
  const onChange = (next: string): void => {
    const multiset = read(next);
    if (multiset instanceof InputError) return scene.keepDraft(slot, next);
    setTyped({ text: next, value: multiset });
    editInputs(scene, { [slot]: multiset }, { burst: slot, field: slot });
  };
  return (
    <div className={styles.field}>
      <label htmlFor={slot}>
        <span className="unseen">{isSetUniverse(universe) ? 'Set ' : 'Multiset '}</span>
        <Badge letter={letter} />
      </label>
      <TextField id={slot} text={text} error={error} placeholder="Click one, or type" onChange={onChange} />
      {value && universe.counts.length <= 8 && <span translate="no">{printVector(value)}</span>}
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
    <div className={styles.panel}>
      <div className={styles.fields}>
        <PairField slot="first" letter="A" universe={universe} />
        <PairField slot="second" letter="B" universe={universe} />
      </div>
      {!a || !b || isEqual(a, b) ? (
        <p className="quiet">{`Pick two different ${valueNoun(universe)}s to see which comes first in each order, and why.`}</p>
      ) : (
        <ul className={styles.decisions} aria-label="Which comes first">
          {orders.map((order) => {
            const aFirst = compare(order, a, b) < 0;
            return (
              <Sentence
                as="li"
                key={order.name}
                className={shown.includes(order.name) ? undefined : 'controls'}
              >
                <b translate="no">{nameOf(order.name)}</b>{' '}
                <span className={styles.winner} data-first={aFirst ? 'A' : 'B'}>
                  {aFirst ? 'A first' : 'B first'}
                </span>{' '}
                <span className="quiet">
                  {decisionSentence(order, aFirst ? a : b, aFirst ? b : a, universe)}
                </span>
              </Sentence>
            );
          })}
        </ul>
      )}
    </div>
  );
}
