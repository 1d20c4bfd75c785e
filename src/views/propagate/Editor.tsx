import { memo, useMemo, type ReactNode } from 'react';
import { printUniverse } from '../../kernel/print.ts';
import { spellUniverse } from '../../kernel/spelling.ts';
import type { Span } from '../../language/errors.ts';
import { toMiniZinc } from '../../language/minizinc.ts';
import type { Order } from '../../kernel/order.ts';
import type { Model } from '../../language/syntax.ts';
import { DEFAULT_SCENARIO } from '../../scenario/schema.ts';
import { NEW_TREES, turnedTo, withModelChosen } from '../../scenario/sharedModel.ts';
import { useField, type FieldBinding } from '../../store/field.ts';
import { withInputs } from '../../store/inputs.ts';
import { MODEL_FIELD, modelOf } from '../../store/propagation.ts';
import { useScene, type Scene } from '../../store/scene.ts';
import { useUniverse } from '../../store/universe.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import { abridged } from '../../ui/words.ts';
import { ModelEditor } from '../common/editor/ModelEditor.tsx';
import { universeSpan } from '../common/editor/universeSpan.ts';
import { openInOrders } from '../common/open.ts';
import { useInput } from './inputs.ts';

function search(scene: Scene): void {
  const { scenario, drafts } = scene.store.getState();
  const { main, beside } = scenario.propagate;
  const racing = withInputs('search', {
    ...NEW_TREES,
    section: 'race',
    racers: beside ? [main, beside] : [main],
  });
  scene.open(racing(turnedTo(withModelChosen(scenario), 'search')), { drafts });
}

interface ViewLinksProps {
  readonly model: Model;
  readonly field: FieldBinding;
  readonly close: () => void;
}

/** Links between this model and the other views. A model names its own universe, so that a saved file stands alone. */
function ViewLinks({ model: { universe }, field: { text, onReplace }, close }: ViewLinksProps): ReactNode {
  const [scene, ofOrders] = [useScene(), useUniverse()];
  const span = printUniverse(ofOrders) !== printUniverse(universe) && universeSpan(text);
  const adopt = ({ from, to }: Span): void => {
    close();
    onReplace(`${text.slice(0, from)}universe ${printUniverse(ofOrders)}${text.slice(to)}`);
  };
  const showUniverse = (): void =>
    openInOrders(
      scene,
      universe,
      universe.counts.map(() => 0),
      { set: '', rows: DEFAULT_SCENARIO.orders.rows, origin: null },
    );
  return (
    <>
      <button type="button" onClick={() => search(scene)}>
        Search this model
      </button>
      <button type="button" onClick={showUniverse}>
        See its universe in Orders
      </button>
      {span && (
        <button type="button" onClick={() => adopt(span)}>
          <Sentence as="span">Use {abridged(spellUniverse(ofOrders), 20)} from Orders</Sentence>
        </button>
      )}
    </>
  );
}

interface EditorProps {
  /** Where the constraint that is being revised comes from. */
  readonly running: Span | undefined;
  /** The order that the model's ⪯ means. */
  readonly inUse: Order;
}

/** The user's model, which never holds a search's decisions. */
export const Editor = memo(function Editor({ running, inUse }: EditorProps): ReactNode {
  const [text, only] = [useInput('model'), useInput('only')];
  const [model, field] = [modelOf(text), useField(MODEL_FIELD, text)];
  const marked = useMemo(
    () => only?.flatMap((index) => model.constraints.at(index)?.span ?? []),
    [model, only],
  );
  return (
    <ModelEditor
      {...{ ...field, model, marked }}
      running={running && running.from < text.length ? running : undefined}
      writeMiniZinc={() => toMiniZinc(model, inUse)}
      actions={(close) => <ViewLinks {...{ model, field, close }} />}
    />
  );
});
