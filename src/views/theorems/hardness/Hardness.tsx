import { useMemo, type ReactNode } from 'react';
import { CNF_LIMITS, parseCnf, readCnf } from '../../../language/cnf.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { UNSATISFIABLE, SATISFIABLE } from '../../../scenario/theorems.ts';
import { useField, type FieldSpec } from '../../../store/field.ts';
import { withInputs } from '../../../store/scenario.ts';
import { FieldError, TextField } from '../../../ui/TextField.tsx';
import { FieldAdvice } from '../../common/FieldAdvice.tsx';
import { editScene, useInput } from '../inputs.ts';
import { ReductionView } from './ReductionView.tsx';
import './hardness.css';

const FORMULA_FIELD: FieldSpec = {
  name: 'formula',
  read: parseCnf,
  reader: readCnf,
  write: (formula) => withInputs('theorems', { formula }),
};

const SAMPLES = {
  Satisfiable: SATISFIABLE,
  Unsatisfiable: UNSATISFIABLE,
};

/** Theorem 1: a formula, decided by an LL lower bound. */
export function Hardness(): ReactNode {
  const { formula } = useInput();
  const field = useField(FORMULA_FIELD, formula);
  const cnf = useMemo(() => attempt(() => parseCnf(formula)), [formula]);
  return (
    <>
      <div className="formula-row">
        <label htmlFor="formula">Formula</label>
        <TextField id="formula" placeholder="(a or not b or c) and (b or c)" {...field} />
        <div className="cluster controls" role="group" aria-label="Samples">
          {Object.entries(SAMPLES).map(([name, sample]) => (
            <button
              key={name}
              type="button"
              aria-pressed={field.text === sample}
              onClick={() => editScene({ formula: sample }, { field: FORMULA_FIELD.name })}
            >
              {name}
            </button>
          ))}
        </div>
        {field.error ? (
          <FieldError id="formula" error={field.error} />
        ) : (
          <p className="quiet controls">
            Type (a or not b) and c, or one clause a line, or paste DIMACS. Up to {CNF_LIMITS.variables}{' '}
            variables and {CNF_LIMITS.clauses} clauses.
          </p>
        )}
        <FieldAdvice {...field} />
      </div>
      {!(cnf instanceof InputError) && <ReductionView cnf={cnf} />}
    </>
  );
}
