import { useState, type ReactNode } from 'react';
import { GOLFER_PARAMETERS } from '../../scenario/problems/golfers.ts';
import { ParameterError, type Parameter } from '../../scenario/problems/problem.ts';
import { STEINER_PARAMETERS } from '../../scenario/problems/steiner.ts';
import { problemOf, type SearchInputs } from '../../scenario/search.ts';
import { useModelTitle } from '../../store/problem.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { Popup } from '../../ui/Popup.tsx';
import { currentScene, editProblem, useOwnText, useInput } from './inputs.ts';

const toNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));

/**
 * Holds a generator's parameters as typed. Valid ones take effect at once, and invalid ones stay in the
 * fields with an alert.
 */
function useTyped<Kind extends SearchInputs['problem'], Typed>(
  kind: Kind,
  print: (value: SearchInputs[Kind]) => Typed,
  read: (typed: Typed) => SearchInputs[Kind],
): [typed: Typed, change: (typed: Typed) => void, problem?: string] {
  const value = useInput(kind);
  const [draft, setDraft] = useState<{ typed: Typed; over: SearchInputs[Kind]; problem?: string }>();
  const change = (typed: Typed): void => {
    const wanted = read(typed);
    try {
      problemOf({ ...currentScene(), [kind]: wanted });
    } catch (error) {
      if (!(error instanceof ParameterError)) throw error;
      return setDraft({ typed, over: value, problem: error.message });
    }
    setDraft({ typed, over: wanted });
    editProblem({ [kind]: wanted }, kind);
  };
  const current = draft?.over === value ? draft : undefined;
  return [current?.typed ?? print(value), change, current?.problem];
}

function NumberParameters({ kind }: { readonly kind: 'steiner' | 'golfers' }): ReactNode {
  const parameters: readonly Parameter<string>[] =
    kind === 'steiner' ? STEINER_PARAMETERS : GOLFER_PARAMETERS;
  const [typed, change, problem] = useTyped(
    kind,
    (value) => Object.fromEntries(Object.entries(value).map(([name, count]) => [name, String(count)])),
    (texts) =>
      Object.fromEntries(
        Object.entries(texts).map(([name, text]) => [name, toNumber(text)]),
      ) as SearchInputs[typeof kind],
  );
  return (
    <>
      {parameters.map(({ name, label, least, most }) => (
        <label key={name} className="parameter">
          <span>
            {label} <i>{name}</i>
          </span>
          <input
            type="number"
            min={least}
            max={most}
            value={typed[name]}
            onChange={({ target }) => change({ ...typed, [name]: target.value })}
          />
        </label>
      ))}

      <Alert text={problem} />
    </>
  );
}

function TemplateParameters(): ReactNode {
  const [typed, change, problem] = useTyped(
    'templates',
    ({ slots, pressings, designs }) => ({
      slots: String(slots),
      pressings: pressings.join(', '),
      designs: designs.map(({ name, demand }) => ({ name, demand: String(demand) })),
    }),
    ({ slots, pressings, designs }) => ({
      slots: toNumber(slots),
      pressings: pressings
        .split(/[\s,;+]+/)
        .filter(Boolean)
        .map(toNumber),
      designs: designs.map(({ name, demand }) => ({ name, demand: toNumber(demand) })),
    }),
  );
  const { designs } = typed;
  const setDesigns = (next: typeof designs): void => change({ ...typed, designs: next });
  return (
    <>
      <label className="parameter">
        <span>Slots</span>
        <input
          type="number"
          min={1}
          value={typed.slots}
          onChange={({ target }) => change({ ...typed, slots: target.value })}
        />
      </label>
      <label className="parameter wide">
        <span>Pressings of each template</span>
        <input
          value={typed.pressings}
          onChange={({ target }) => change({ ...typed, pressings: target.value })}
        />
      </label>
      <Popup label="Designs and demands">
        {() => (
          <div className="designs">
            {designs.map((design, i) => (
              <div key={i} className="cluster">
                <input
                  aria-label={`Design ${i + 1}`}
                  value={design.name}
                  onChange={({ target }) => setDesigns(designs.with(i, { ...design, name: target.value }))}
                />
                <input
                  type="number"
                  aria-label={`Demand ${i + 1}`}
                  value={design.demand}
                  onChange={({ target }) => setDesigns(designs.with(i, { ...design, demand: target.value }))}
                />
                <IconButton
                  bare
                  icon="close"
                  label={`Remove design ${i + 1}`}
                  onClick={() => setDesigns(designs.toSpliced(i, 1))}
                />
              </div>
            ))}
            <button
              type="button"
              onClick={() => setDesigns([...designs, { name: `Design ${designs.length + 1}`, demand: '0' }])}
            >
              Add a design
            </button>
          </div>
        )}
      </Popup>
      <Alert text={problem} />
    </>
  );
}

export function Parameters(): ReactNode {
  const kind = useInput('problem');
  const isOwn = useOwnText();
  const title = useModelTitle(useInput('model') ?? '');
  return (
    <fieldset className="parameters controls" aria-label="Generator">
      <label className="parameter wide">
        <span>Problem</span>
        <select
          aria-label="Problem"
          value={isOwn ? 'own' : kind}
          onChange={({ target }) => editProblem({ problem: target.value as typeof kind })}
        >
          {isOwn && <option value="own">{title}</option>}
          <option value="steiner">Steiner system</option>
          <option value="golfers">Social golfers</option>
          <option value="templates">Template design</option>
        </select>
      </label>
      {!isOwn &&
        (kind === 'templates' ? <TemplateParameters /> : <NumberParameters key={kind} kind={kind} />)}
    </fieldset>
  );
}
