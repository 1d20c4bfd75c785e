import type { Multiset, Universe } from '../../kernel/multiset.ts';
import { printUniverse } from '../../kernel/print.ts';
import { EXPERIMENT_UNIVERSE } from '../../scenario/compare.ts';
import type { OrdersInputs } from '../../scenario/orders.ts';
import type { PropagateInputs } from '../../scenario/propagate.ts';
import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { MODEL_FIELD_NAME } from '../../scenario/sharedModel.ts';
import { withUniverse } from '../../scenario/universe.ts';
import type { Scene } from '../../store/scene.ts';
import { universeOf } from '../../store/universe.ts';

/** Opens a set in Orders, with the rows lined up on one of its members. Undo returns to the view before. */
export function openInOrders(
  scene: Scene,
  universe: Universe,
  member: Multiset,
  fields: Pick<OrdersInputs, 'set' | 'rows'> & Partial<OrdersInputs>,
): void {
  const { scenario, drafts } = scene.store.getState();
  const printed = printUniverse(universe);
  // If the user has been reading this universe in another spelling, that spelling is kept.
  const text = [scenario.universe, EXPERIMENT_UNIVERSE].find(
    (each) => printUniverse(universeOf(each)) === printed,
  );
  scene.open(
    {
      ...withUniverse(scenario, text ?? printed),
      tab: 'orders',
      orders: {
        ...DEFAULT_SCENARIO.orders,
        own: scenario.orders.own,
        lead: fields.rows[0],
        origin: member,
        ...fields,
      },
    },
    { drafts: { ...drafts, universe: undefined, set: undefined } },
  );
  scrollTo(0, 0);
}

/** Opens a model in Propagate. Undo returns to the view before. A model that comes from Search leaves Search as it is. */
export function openInPropagate(
  scene: Scene,
  fields: Pick<PropagateInputs, 'model'> & Partial<PropagateInputs>,
): void {
  const { scenario, drafts } = scene.store.getState();
  const newerModel = scenario.tab === 'search' ? null : 'propagate';
  scene.open(
    {
      ...scenario,
      tab: 'propagate',
      newerModel,
      propagate: { ...DEFAULT_SCENARIO.propagate, ...fields },
    },
    { drafts: { ...drafts, [MODEL_FIELD_NAME]: undefined } },
  );
  scrollTo(0, 0);
}
