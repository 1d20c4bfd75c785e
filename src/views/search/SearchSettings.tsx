import { sceneInPage } from '../../store/page.ts';
import type { ReactNode } from 'react';
import type { Order } from '../../kernel/order.ts';
import type { Model } from '../../language/syntax.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { TIME_LIMITS, type SearchInputs } from '../../scenario/search.ts';
import { saveFile } from '../../store/files.ts';
import { toMiniZinc } from '../../language/minizinc.ts';
import { orStandIn } from '../../language/order.ts';
import { Select } from '../../ui/Select.tsx';
import { openInPropagate } from '../common/open.ts';
import {
  editModel,
  editProblem,
  editSearch,
  lookFor,
  useMode,
  useOwnText,
  useInput,
  useRacerNames,
} from './inputs.ts';

const NEW_MODEL = `# What there is: three 1s, three 2s, two 5s
universe {1:3, 2:3, 5:2}
# The multisets to find
var A, B
# What must hold
sum(A) = 7
sum(B) = 7
A != B
# What is best, if anything: share the fewest
minimize |A & B|
`;

interface SearchSettingsProps {
  readonly model: Model;
  readonly text: string;
  readonly isEditing: boolean;
  /** The editor then stays open, since only it tells of the error. */
  readonly hasError: boolean;
  readonly onEditing: (isEditing: boolean) => void;
}

export function SearchSettings({
  model,
  text,
  isEditing,
  hasError,
  onEditing,
}: SearchSettingsProps): ReactNode {
  const [racers, mode] = [useRacerNames(), useMode(model)];
  const [problem, symmetry] = [useInput('problem'), useInput('symmetry')];
  const isOwn = useOwnText();
  const inUse = (): Order => parseRepresentation(orStandIn(racers[0], model.universe), model.universe).inUse;
  return (
    <div className="cluster search-settings controls">
      <select
        aria-label="Look for"
        value={mode}
        onChange={({ target }) => lookFor(target.value as SearchInputs['mode'], model)}
      >
        {model.objective && <option value="best">The best solution</option>}
        {model.objective && <option value="optima">All the best solutions</option>}
        <option value="first">The first solution</option>
        <option value="all">All solutions</option>
      </select>
      <Select
        label="Time limit"
        options={TIME_LIMITS.map((limit) => [
          limit,
          `within ${limit < 60 ? `${limit} s` : `${limit / 60} min`}`,
        ])}
        value={useInput('seconds')}
        onChange={(seconds) => editSearch({ seconds })}
      />
      {problem !== 'templates' && !isOwn && (
        <label className="switch">
          <input
            type="checkbox"
            role="switch"
            checked={symmetry}
            onChange={({ target }) => editProblem({ symmetry: target.checked })}
          />
          Symmetry breaking
        </label>
      )}
      <button
        type="button"
        className="model-switch"
        onClick={() => {
          editModel(NEW_MODEL, { mode: 'best' });
          onEditing(true);
        }}
      >
        New model
      </button>
      <button
        type="button"
        aria-expanded={isEditing}
        disabled={hasError}
        onClick={() => onEditing(!isEditing)}
      >
        {isEditing ? 'Hide the model' : 'Edit the model'}
      </button>
      <button
        type="button"
        onClick={() =>
          openInPropagate(sceneInPage(), { model: text, main: racers[0], beside: racers.at(1) ?? null })
        }
      >
        Take to Propagate
      </button>
      <button type="button" onClick={() => saveFile('model.mzn', toMiniZinc(model, inUse()))}>
        Save as MiniZinc
      </button>
    </div>
  );
}
