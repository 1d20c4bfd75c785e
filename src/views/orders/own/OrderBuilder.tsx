import { useCallback, useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Universe } from '../../../kernel/multiset.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { parseOrder } from '../../../language/order.ts';
import { definitionField } from '../../../language/orderFields.ts';
import { partsOf, printOrder, type OrderParts } from '../../../language/orderText.ts';
import { READY_MADE_ORDERS } from '../../../language/readyMadeOrders.ts';
import { LONGEST_ORDER_NAME } from '../../../scenario/ownOrders.ts';
import type { Scenario } from '../../../scenario/schema.ts';
import { edit, withInputs } from '../../../store/scenario.ts';
import { FieldError, TextField } from '../../../ui/TextField.tsx';
import { FieldAdvice } from '../../common/FieldAdvice.tsx';
import type { Row } from '../rows.ts';
import { useInput } from '../inputs.ts';
import { BUILDER, rebuild } from './drafts.ts';
import { changed, deleted } from './edits.ts';
import { Keys } from './Keys.tsx';
import { likenessSentence } from './likeness.ts';
import { NEW_ORDER_ID, UNCHOSEN_NAME } from './OwnOrderButtons.tsx';
import { StartingPoints } from './StartingPoints.tsx';
import { TieBreakControls } from './TieBreakControls.tsx';
import { useOrderField } from './useOrderField.ts';
import './builder.css';

interface OrderBuilderProps {
  readonly universe: Universe;
  /** Its place among the user's orders. */
  readonly index: number;
  /** The rows on show. Their orders are already sorted, and so are quick to compare with others. */
  readonly rows: readonly Row[];
}

/** Closing takes the focused button away, so the focus goes back to where the builder is opened. */
function close(change: (scenario: Scenario) => Scenario): void {
  rebuild(change);
  document.getElementById(NEW_ORDER_ID)?.focus();
}

/** One of the user's orders, as keys and a tie-break and as text. Both forms edit the one definition. */
export default function OrderBuilder({ universe, index, rows }: OrderBuilderProps): ReactNode {
  const own = useInput('own');
  const { name, definition } = own[index];
  const parts = useMemo(() => {
    const order = attempt(() => parseOrder(definition, universe));
    return order instanceof InputError ? null : partsOf(order, universe);
  }, [definition, universe]);

  const redefine = useCallback(
    (text: string) => (scenario: Scenario) => changed(scenario, index, { definition: text }),
    [index],
  );
  const withParts = useCallback(
    (next: OrderParts) => {
      const text = printOrder(next);
      const order = attempt(() => parseOrder(text, universe));
      return redefine(order instanceof InputError ? text : order.name);
    },
    [redefine, universe],
  );
  const id = `${BUILDER}-definition`;
  const field = useOrderField(
    id,
    useMemo(() => definitionField(universe), [universe]),
    definition,
    redefine,
  );

  const order = rows
    .flatMap(({ representation }) => representation.orders)
    .find((each) => each.name === definition);
  const likeness = useMemo(
    () => order && likenessSentence(universe, order, own, index),
    [universe, order, own, index],
  );
  const readyMade = READY_MADE_ORDERS.find((each) => each.text === definition && each.name === name);

  // A name that the user did not choose gives way to that of the new starting point.
  const isUnnamed = [UNCHOSEN_NAME, '', ...READY_MADE_ORDERS.map((each) => each.name)].includes(name);
  const startFrom = (text: string, given = UNCHOSEN_NAME): void =>
    rebuild((scenario) => changed(scenario, index, { definition: text, name: isUnnamed ? given : name }));

  const panel = useRef<HTMLElement>(null);
  useEffect(() => panel.current!.focus(), []);

  return (
    <section ref={panel} className="builder card controls" aria-label="Order builder" tabIndex={-1}>
      <label htmlFor={`${BUILDER}-name`}>Name</label>
      <div className="cluster">
        <input
          id={`${BUILDER}-name`}
          value={name}
          maxLength={LONGEST_ORDER_NAME}
          autoComplete="off"
          onChange={({ target }) =>
            edit((scenario) => changed(scenario, index, { name: target.value }), { burst: 'order name' })
          }
        />
        <StartingPoints universe={universe} onChoose={startFrom} />
        <button
          type="button"
          className="delete"
          onClick={() => close((scenario) => deleted(scenario, index))}
        >
          Delete
        </button>
        <button
          type="button"
          className="primary"
          onClick={() => close(withInputs('orders', { building: null }))}
        >
          Done
        </button>
      </div>
      {parts && (
        <>
          <span>Sort by</span>
          <Keys {...{ universe, parts, withParts }} />
          <span>Ties by</span>
          <TieBreakControls {...{ universe, parts, withParts }} />
        </>
      )}
      <label htmlFor={id}>Typed</label>
      <div className="definition cluster">
        <TextField id={id} {...field} />
        {field.error && <FieldError id={id} error={field.error} />}
        <p className="quiet" role="status">
          {!field.error && [likeness, readyMade?.use].filter(Boolean).join(' ')}
        </p>
        <FieldAdvice {...field} />
      </div>
    </section>
  );
}
