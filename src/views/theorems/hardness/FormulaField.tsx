import type { ReactNode } from 'react';
import { CNF_LIMITS, parseCnf, readCnf } from '../../../language/cnf.ts';
import {
  SATISFIABLE,
  SMALL_SATISFIABLE,
  SMALL_UNSATISFIABLE,
  UNSATISFIABLE,
} from '../../../scenario/theorems.ts';
import { useField, type FieldSpec } from '../../../store/field.ts';
import { withInputs } from '../../../store/inputs.ts';
import { useScene, type Scene } from '../../../store/scene.ts';
import { Popup } from '../../../ui/Popup.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { InlineField } from '../../common/InlineField.tsx';
import { useInput } from '../inputs.ts';
import styles from './FormulaField.module.css';

const FORMULA_FIELD: FieldSpec = {
  name: 'formula',
  read: parseCnf,
  reader: readCnf,
  write: (formula) => withInputs('theorems', { formula, step: null }),
};

const SAMPLES = {
  'Two variables, satisfiable': SMALL_SATISFIABLE,
  'Two variables, unsatisfiable': SMALL_UNSATISFIABLE,
  'Four variables, satisfiable': SATISFIABLE,
  'Four variables, unsatisfiable': UNSATISFIABLE,
};

export function openFormula(scene: Scene, formula: string, step: number | null = null): void {
  const { scenario, drafts } = scene.store.getState();
  scene.open(withInputs('theorems', { formula, step })(scenario), {
    drafts: { ...drafts, [FORMULA_FIELD.name]: undefined },
  });
}

export function FormulaField(): ReactNode {
  const scene = useScene();
  const field = useField(FORMULA_FIELD, useInput('formula'));
  return (
    <InlineField
      id="formula"
      label="Formula"
      placeholder="(a or not b or c) and (b or c)"
      width={36}
      field={field}
    >
      <div className="controls">
        <Popup label="Samples">
          {(close) => (
            <div className="menu">
              {Object.entries(SAMPLES).map(([name, sample]) => (
                <button
                  key={name}
                  type="button"
                  onClick={() => {
                    openFormula(scene, sample);
                    close();
                  }}
                >
                  {name}
                </button>
              ))}
              <Sentence className={`${styles.help} quiet`}>
                Or type (a or not b) and c, or one clause a line, or paste DIMACS. Up to{' '}
                {CNF_LIMITS.variables} variables and {CNF_LIMITS.clauses} clauses.
              </Sentence>
            </div>
          )}
        </Popup>
      </div>
    </InlineField>
  );
}
