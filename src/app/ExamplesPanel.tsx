import { useState, type ReactNode } from 'react';
import { EXAMPLES } from '../scenario/examples.ts';
import type { Example } from '../scenario/examples/example.ts';
import { MOST_OWN_ORDERS } from '../scenario/ownOrders.ts';
import { completeScenario } from '../scenario/schema.ts';
import { withModelChosen } from '../scenario/sharedModel.ts';
import { openInPage, usePage } from '../store/page.ts';
import { useScenario } from '../store/scene.ts';
import { Sentence } from '../ui/Sentence.tsx';

const ORDERS_OF_EXAMPLES = EXAMPLES.flatMap(({ scenario }) => scenario.orders?.own ?? []);

/** An example replaces the user's work, but the orders that they have made stay. */
function open(example: Example['scenario']): void {
  const scenario = completeScenario(example);
  const made = usePage
    .getState()
    .work.scenario.orders.own.filter(
      (order) =>
        !ORDERS_OF_EXAMPLES.some(
          ({ name, definition }) => name === order.name && definition === order.definition,
        ),
    );
  const own = [...scenario.orders.own, ...made].slice(-MOST_OWN_ORDERS);
  openInPage(withModelChosen({ ...scenario, orders: { ...scenario.orders, own } }));
}

/** The open view's examples, and the others on request. */
export default function ExamplesPanel({ close }: { readonly close: () => void }): ReactNode {
  const tab = useScenario(({ scenario }) => scenario.tab);
  const here = EXAMPLES.filter(({ scenario }) => (scenario.tab ?? 'orders') === tab);
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll || here.length === 0 ? [...new Set([...here, ...EXAMPLES])] : here;
  return (
    <div className="menu">
      {[...new Set(shown.map(({ group }) => group))].map((group) => (
        <div key={group} role="group" aria-label={group}>
          <h2 className="quiet">{group}</h2>
          {shown
            .filter((example) => example.group === group)
            .map(({ title, scenario }) => (
              <button
                key={title}
                type="button"
                onClick={() => {
                  open(scenario);
                  close();
                }}
              >
                <Sentence as="span">{title}</Sentence>
              </button>
            ))}
        </div>
      ))}
      <button type="button" className="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
        All examples
      </button>
      <p className="quiet">Your own work stays under More, in Recent work.</p>
    </div>
  );
}
