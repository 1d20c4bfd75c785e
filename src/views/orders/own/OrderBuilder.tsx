import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Universe } from '../../../kernel/multiset.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { parseOrder } from '../../../language/order.ts';
import { definitionField } from '../../../language/orderFields.ts';
import { partsOf, type OrderParts } from '../../../language/orderText.ts';
import { READY_MADE_ORDERS } from '../../../language/readyMadeOrders.ts';
import { LONGEST_ORDER_NAME } from '../../../scenario/ownOrders.ts';
import { withInputs } from '../../../store/inputs.ts';
import { useScenario, useScene, type Change, type Scene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { FieldError, TextField } from '../../../ui/TextField.tsx';
import { FieldAdvice } from '../../common/FieldAdvice.tsx';
import type { Row } from '../rows.ts';
import { useInput } from '../inputs.ts';
import { BUILDER, ORDERS_MENU_ID, rebuild, TAKEN_DRAFT } from './drafts.ts';
import { changed, deleted, holderOf } from './edits.ts';
import { definitionOf, Keys } from './Keys.tsx';
import { likenessSentence } from './likeness.ts';
import { UNCHOSEN_NAME } from './OwnOrderButtons.tsx';
import { StartingPoints } from './StartingPoints.tsx';
import { TieBreakControls } from './TieBreakControls.tsx';
import { useOrderField } from './useOrderField.ts';
import styles from './OrderBuilder.module.css';

interface OrderBuilderProps {
  readonly universe: Universe;
  /** Its place among the user's orders. */
  readonly index: number;
  /** The rows on show. Their orders are already sorted, and so are quick to compare with others. */
  readonly rows: readonly Row[];
}

/** Closing takes the focused button away, so the focus goes back to where the builder is opened. */
function close(scene: Scene, change: Change): void {
  rebuild(scene, change);
  document.getElementById(ORDERS_MENU_ID)?.querySelector('button')?.focus();
}

const asItIs = (definition: string): string => definition;

/** One of the user's orders, as keys and a tie-break and as text. Both forms edit the one definition. */
export default function OrderBuilder({ universe, index, rows }: OrderBuilderProps): ReactNode {
  const [scene, own] = [useScene(), useInput('own')];
  const { name } = own[index];
  // A definition that another order has is shown and edited here, but is not given to this order.
  const taken = useScenario(({ drafts }) => drafts[TAKEN_DRAFT]);
  const holder = useScenario(
    ({ scenario }) => taken && index < scenario.orders.own.length && holderOf(scenario, index, taken),
  );
  const definition = taken && holder ? taken : own[index].definition;
  const parts = useMemo(() => {
    const order = attempt(() => parseOrder(definition, universe));
    return order instanceof InputError ? null : partsOf(order, universe);
  }, [definition, universe]);

  const redefine = (text: string, newName = name): void =>
    rebuild(
      scene,
      (scenario) => changed(scenario, index, { definition: text, name: newName }),
      holderOf(scene.scenario, index, text) ? text : undefined,
    );
  const onChange = (next: OrderParts): void => redefine(definitionOf(next, universe));
  const id = `${BUILDER}-definition`;
  const field = useOrderField(
    id,
    useMemo(() => definitionField(universe), [universe]),
    definition,
    index,
    asItIs,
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
  const startFrom = (text: string, given = UNCHOSEN_NAME): void => redefine(text, isUnnamed ? given : name);

  const panel = useRef<HTMLElement>(null);
  useEffect(() => panel.current!.focus(), []);

  return (
    <section
      ref={panel}
      className={`${styles.builder} card controls`}
      aria-label="Order builder"
      tabIndex={-1}
    >
      <label htmlFor={`${BUILDER}-name`}>Name</label>
      <div className="cluster">
        <input
          id={`${BUILDER}-name`}
          value={name}
          maxLength={LONGEST_ORDER_NAME}
          autoComplete="off"
          onChange={({ target }) =>
            scene.edit((scenario) => changed(scenario, index, { name: target.value }), {
              burst: 'order name',
            })
          }
        />
        <StartingPoints universe={universe} onChoose={startFrom} />
        <button
          type="button"
          className={styles.delete}
          onClick={() => close(scene, (scenario) => deleted(scenario, index))}
        >
          Delete
        </button>
        <button
          type="button"
          className="primary"
          onClick={() => close(scene, withInputs('orders', { building: null }))}
        >
          Done
        </button>
      </div>
      {parts && (
        <>
          <span>Sort by</span>
          <Keys {...{ universe, parts, index, onChange }} />
          <span>Ties by</span>
          <TieBreakControls {...{ universe, parts, onChange }} />
        </>
      )}
      <label htmlFor={id}>Typed</label>
      <div className={`${styles.definition} cluster`}>
        <div className={styles.text}>
          <TextField id={id} {...field} />
        </div>
        {field.error && <FieldError id={id} error={field.error} />}
        <div className={styles.remark} role="status">
          {!field.error &&
            (holder ? (
              <Sentence className="problem">
                {holder} has this definition already. This order stays{' '}
                <span translate="no">{own[index].definition}</span> until the two differ.
              </Sentence>
            ) : (
              <Sentence className="quiet">{[likeness, readyMade?.use].filter(Boolean).join(' ')}</Sentence>
            ))}
        </div>
        <FieldAdvice {...field} />
      </div>
    </section>
  );
}
