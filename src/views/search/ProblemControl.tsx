import type { ReactNode } from 'react';
import type { SearchInputs } from '../../scenario/search.ts';
import { useModelTitle } from '../../store/problem.ts';
import { useScenario, useScene } from '../../store/scene.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Select } from '../../ui/Select.tsx';
import { abridged } from '../../ui/words.ts';
import { editProblem, hasOwnText, useInput, useModelText } from './inputs.ts';
import { Parameters } from './Parameters.tsx';
import styles from './settings.module.css';

const GENERATORS: readonly (readonly [SearchInputs['problem'], string])[] = [
  ['steiner', 'Steiner system'],
  ['golfers', 'Social golfers'],
  ['templates', 'Template design'],
];

/** A button cannot wrap, and this many letters fit on a phone. */
const LONGEST_LABEL = 40;

interface ProblemControlProps {
  /** Buttons that act on the model. */
  readonly actions?: (close: () => void) => ReactNode;
}

/** One button that names the model, and opens to choose a generator and its parameters. */
export function ProblemControl({ actions }: ProblemControlProps): ReactNode {
  const [scene, isOwn, title] = [useScene(), useScenario(hasOwnText), useModelTitle(useModelText())];
  const [kind, symmetry] = [useInput('problem'), useInput('symmetry')];
  const [, generator] = GENERATORS.find(([name]) => name === kind)!;
  const label = abridged(
    isOwn || title.startsWith(generator) ? title : `${generator} ${title}`,
    LONGEST_LABEL,
  );
  return (
    <Popup bare isPrinted align="left" label={label} name={`Problem: ${label}`}>
      {(close) => (
        <div className={styles.settings}>
          <span>Problem</span>
          <Select<SearchInputs['problem'] | 'own'>
            label="Problem"
            options={isOwn ? [['own', title], ...GENERATORS] : GENERATORS}
            value={isOwn ? 'own' : kind}
            onChange={(problem) => problem !== 'own' && editProblem(scene, { problem })}
          />
          {!isOwn && <Parameters />}
          {!isOwn && kind !== 'templates' && (
            <label className="switch">
              <input
                type="checkbox"
                role="switch"
                checked={symmetry}
                onChange={({ target }) => editProblem(scene, { symmetry: target.checked })}
              />
              <span>Symmetry breaking</span>
            </label>
          )}
          {actions && <div className={`${styles.actions} cluster`}>{actions(close)}</div>}
        </div>
      )}
    </Popup>
  );
}
