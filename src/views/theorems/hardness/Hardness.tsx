import type { ReactNode } from 'react';
import { reductionModel } from '../../../analysis/reduction.ts';
import type { Cnf } from '../../../language/cnf.ts';
import { SMALL_SATISFIABLE } from '../../../scenario/theorems.ts';
import { useIsClosureHidden } from '../../../store/asking.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { useScene } from '../../../store/scene.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { openInPropagate } from '../../common/open.ts';
import { PictureInPage, PicturesInTurn } from '../../common/PictureInPage.tsx';
import { Headline, InputsRow } from '../../common/ViewLayout.tsx';
import { setViewpoint, useInput } from '../inputs.ts';
import { lowerBoundPlace } from './candidates.ts';
import { FormulaField, openFormula } from './FormulaField.tsx';
import styles from './Hardness.module.css';
import { BOUNDS, CANDIDATES, SUPPORTS } from './pictures.tsx';
import { useReduction } from './reduction.ts';
import { lowerBoundSentence, subsetSentence } from './sentences.ts';

const LEDE =
  'It accepts a set of literals that makes the formula true, or that has a spare one, such as both a and ¬a. ' +
  'LL (length, lex) puts short sets first, so to find its lower bound is to solve the formula.';

const MORAL =
  'They ask only whether each literal is in some accepted set, and out of another. Any accepted set will do as ' +
  'a support, where a lower bound must be the very first. That is the paper’s Theorem 1: one constraint can be ' +
  'easy on subset bounds and NP-hard on LL bounds.';

/** The reduction in the paper's terms: numbered elements, and the one constraint as a model. */
function Construction({ cnf }: { readonly cnf: Cnf }): ReactNode {
  const [scene, model] = [useScene(), reductionModel(cnf)];
  return (
    <details className={`${styles.construction} appendix`}>
      <summary>The elements and the constraint, as in the paper</summary>
      <div>
        <PictureInPage picture={BOUNDS} />
        <div>
          <pre translate="no" tabIndex={0} role="region" aria-label="The model built from the formula">
            {model}
          </pre>
          <button
            type="button"
            className="link controls"
            onClick={() => openInPropagate(scene, { model, main: 'LL', beside: 'SB' })}
          >
            Open in Propagate
          </button>
        </div>
      </div>
    </details>
  );
}

/** Theorem 1: a formula, decided by an LL lower bound. */
export function Hardness(): ReactNode {
  const [scene, reduction, step] = [useScene(), useReduction(), useInput('step')];
  const [presenting, isHidden] = [usePresenting(), useIsClosureHidden()];
  const isSearching = reduction && (step === null ? isHidden : step <= lowerBoundPlace(reduction.candidates));
  const isSmall = reduction && reduction.cnf.variables.length <= 2;

  function stepOn(): void {
    if (step !== null) setViewpoint(scene, { step: isSearching ? step + 1 : null });
    else if (isSmall) setViewpoint(scene, { step: 0 });
    else openFormula(scene, SMALL_SATISFIABLE, 0);
  }
  const invitation = isSmall ? 'Work through it' : 'Work through a small one';

  return (
    <>
      <Headline lede={<Glossed>{LEDE}</Glossed>}>
        {!reduction || isSearching
          ? 'Which is the first set of literals that the constraint accepts?'
          : lowerBoundSentence(reduction.cnf, reduction.lowerBound)}
      </Headline>
      {!presenting && (
        <InputsRow>
          <FormulaField />
          <button type="button" className="primary controls" onClick={stepOn}>
            {step === null ? invitation : isSearching ? 'Try the next set' : 'Show the rest'}
          </button>
        </InputsRow>
      )}
      {reduction && presenting && <PicturesInTurn pictures={[CANDIDATES, SUPPORTS]} />}
      {reduction && !presenting && (
        <>
          <PictureInPage picture={CANDIDATES} />
          <section className={styles.subset} aria-label="Subset bounds">
            <div>
              <Sentence as="h3">{subsetSentence(reduction.cnf)}</Sentence>
              <Sentence>
                <Glossed>{MORAL}</Glossed>
              </Sentence>
            </div>
            <PictureInPage picture={SUPPORTS} />
          </section>
          <Construction cnf={reduction.cnf} />
        </>
      )}
    </>
  );
}
