import { useState, type ReactNode } from 'react';
import { GOLFER_PARAMETERS } from '../../scenario/problems/golfers.ts';
import { ParameterError, type Parameter } from '../../scenario/problems/problem.ts';
import { STEINER_PARAMETERS } from '../../scenario/problems/steiner.ts';
import { problemOf, type SearchInputs } from '../../scenario/search.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { editProblem, useInput } from './inputs.ts';
import styles from './Parameters.module.css';

const toNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));

/**
 * Holds a generator's parameters as typed. Valid ones take effect at once, and invalid ones stay in the
 * fields, as a draft, with an alert.
 */
function useTyped<Kind extends SearchInputs['problem'], Typed>(
  kind: Kind,
  print: (value: SearchInputs[Kind]) => Typed,
  read: (typed: Typed) => SearchInputs[Kind],
): [typed: Typed, change: (typed: Typed) => void, problem?: string] {
  const [scene, value] = [useScene(), useInput(kind)];
  const draft = useScenario(({ drafts }) => drafts[kind]);
  // Valid text is kept as typed too, or a list would lose its last comma at once.
  const [valid, setValid] = useState<{ typed: Typed; value: SearchInputs[Kind] }>();
  const problemWith = (typed: Typed): string | undefined => {
    try {
      return void problemOf({ ...scene.scenario.search, [kind]: read(typed) });
    } catch (error) {
      if (error instanceof ParameterError) return error.message;
      throw error;
    }
  };
  const change = (typed: Typed): void => {
    if (problemWith(typed)) return scene.keepDraft(kind, JSON.stringify(typed));
    const wanted = read(typed);
    setValid({ typed, value: wanted });
    editProblem(scene, { [kind]: wanted }, { burst: kind, field: kind });
  };
  if (draft === undefined) return [valid?.value === value ? valid.typed : print(value), change];
  const typed = JSON.parse(draft) as Typed;
  return [typed, change, problemWith(typed)];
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
        <label key={name} className={styles.parameter}>
          <span>
            <span>{`${label} `}</span>
            <i translate="no">{name}</i>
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
      <label className={styles.parameter}>
        <span>Slots</span>
        <input
          type="number"
          min={1}
          value={typed.slots}
          onChange={({ target }) => change({ ...typed, slots: target.value })}
        />
      </label>
      <label className={styles.parameter}>
        <span>Pressings of each template</span>
        <input
          value={typed.pressings}
          onChange={({ target }) => change({ ...typed, pressings: target.value })}
        />
      </label>
      <div className={styles.designs} role="group" aria-label="Designs and demands">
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
      <Alert text={problem} />
    </>
  );
}

/** The fields of the chosen generator. */
export function Parameters(): ReactNode {
  const kind = useInput('problem');
  return (
    <div className={styles.parameters}>
      {kind === 'templates' ? <TemplateParameters /> : <NumberParameters key={kind} kind={kind} />}
    </div>
  );
}
