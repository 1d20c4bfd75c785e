import { sceneInPage } from '../../store/page.ts';
import { memo, type ReactNode } from 'react';
import { printUniverse } from '../../kernel/print.ts';
import { spellUniverse } from '../../kernel/spelling.ts';
import type { Model } from '../../language/syntax.ts';
import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { NEW_TREES, turnedTo, withModelChosen } from '../../scenario/sharedModel.ts';
import type { FieldBinding } from '../../store/field.ts';
import { edit, withInputs } from '../../store/scenario.ts';
import { useUniverse } from '../../store/universe.ts';
import { abridged } from '../../ui/words.ts';
import { openInOrders } from '../common/open.ts';
import { currentScene } from './inputs.ts';

const UNIVERSE_LINE = /^[ \t]*universe\b[^#%\n]*$/im;

function search(): void {
  const { main, beside } = currentScene();
  const racers = beside ? [main, beside] : [main];
  edit((scenario) =>
    withInputs('search', { ...NEW_TREES, section: 'race', racers })(
      turnedTo(withModelChosen(scenario), 'search'),
    ),
  );
}

/** Links between this model and the other views. A model names its own universe, so that a saved file stands alone. */
export const ViewLinks = memo(function ViewLinks({
  model,
  field: { text, onChange },
}: {
  readonly model: Model;
  readonly field: FieldBinding;
}): ReactNode {
  const ofOrders = useUniverse();
  const shared = printUniverse(ofOrders);
  const { universe } = model;
  const canAdopt = shared !== printUniverse(universe) && UNIVERSE_LINE.test(text);
  return (
    <div className="cluster appendix">
      <button type="button" onClick={search}>
        Search this model
      </button>
      <button
        type="button"
        onClick={() =>
          openInOrders(
            sceneInPage(),
            universe,
            universe.counts.map(() => 0),
            { set: '', rows: DEFAULT_SCENARIO.orders.rows, origin: null },
          )
        }
      >
        See its universe in Orders
      </button>
      {canAdopt && (
        <button
          type="button"
          onClick={() => onChange(text.replace(UNIVERSE_LINE, () => `universe ${shared}`))}
        >
          Use {abridged(spellUniverse(ofOrders), 20)} from Orders
        </button>
      )}
    </div>
  );
});
