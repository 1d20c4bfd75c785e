import type { ReactNode } from 'react';
import { literalCount } from '../../../analysis/reduction.ts';
import { elementStates } from '../../../kernel/sets.ts';
import { useIsClosureHidden } from '../../../store/asking.ts';
import { useSlideStart } from '../../../store/clicker.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import type { Size } from '../../../ui/useWidth.ts';
import { counted } from '../../../ui/words.ts';
import { RevealOnClick } from '../../common/RevealOnClick.tsx';
import { useStepClicker } from '../../common/useStepClicker.ts';
import type { Mark, Picture } from '../../common/view.ts';
import { setViewpoint, useInput } from '../inputs.ts';
import { formulaText, lowerBoundPlace, setText, subsetBoundsOf, supportsOf } from './candidates.ts';
import { CandidateTable } from './CandidateTable.tsx';
import { ElementSample, LiteralRows, type LiteralRow } from './LiteralRows.tsx';
import styles from './pictures.module.css';
import { reductionOf, useReduction } from './reduction.ts';
import { candidateSentence, lowerBoundSentence, undecidedCount } from './sentences.ts';

interface Props {
  readonly size: Size;
}

/** The size that is left above a caption. */
function aboveCaption({ width, height }: Size, lines = width < 560 ? 3 : 1): Size {
  return { width, height: height - lines * 24 - 8 };
}

/** Lets the clicker try the sets one by one, until it has found the lower bound. */
function Stepping({ step, last }: { readonly step: number; readonly last: number }): null {
  const scene = useScene();
  const start = useSlideStart(({ theorems }) => theorems.step ?? 0);
  const at = Math.min(step, last);
  useStepClicker({
    move: (how) => setViewpoint(scene, { step: how === 'end' ? last : at + (how === 'back' ? -1 : 1) }),
    atEnd: at === last,
    taken: at - start,
  });
  return null;
}

function Candidates({ size }: Props): ReactNode {
  const [reduction, step, isHidden] = [useReduction(), useInput('step'), useIsClosureHidden()];
  const ref = useFigure({ picture: 'candidates', title: 'Theorem 1: the search for the lower bound' });
  if (!reduction) return null;
  const { cnf, candidates } = reduction;
  const last = lowerBoundPlace(candidates) + 1;
  const tried = step === null ? (isHidden ? 0 : candidates.length) : Math.min(step, last);
  return (
    <div className={styles.captioned} data-picture>
      {step === null ? isHidden && <RevealOnClick /> : <Stepping step={step} last={last} />}
      <CandidateTable {...{ ref, cnf, candidates, tried }} size={step === null ? size : aboveCaption(size)} />
      {step !== null && (
        <div role="status">
          <Sentence>
            {tried === 0
              ? 'The lower bound is the first set that is accepted.'
              : candidateSentence(cnf, candidates[tried - 1])}
          </Sentence>
        </div>
      )}
    </div>
  );
}

function marksIn(rows: readonly LiteralRow[]): string[] {
  return [...new Set(rows.flatMap(({ least, most }) => elementStates(least, most)))];
}

function Supports({ size }: Props): ReactNode {
  const cnf = useReduction()?.cnf;
  const supports = cnf ? supportsOf(cnf) : [];
  const isEasy = cnf?.variables.length !== 1;
  const conclusion = isEasy ? 'Each literal is in some, and out of others' : 'Subset bounds';
  const rows: LiteralRow[] = cnf
    ? [
        ...supports.map((set, i) => ({
          title:
            i > 0
              ? undefined
              : isEasy
                ? 'Accepted for a spare literal, on any formula'
                : 'Every accepted set',
          name: setText(cnf, set),
          least: set,
          most: set,
        })),
        { title: conclusion, name: conclusion, ...subsetBoundsOf(supports) },
      ]
    : [];
  const ref = useFigure({
    picture: 'supports',
    title: 'Theorem 1: supports for subset bounds',
    marks: marksIn(rows),
  });
  return (
    cnf && (
      <div className={styles.captioned} data-picture>
        <LiteralRows {...{ ref, cnf, rows, size }} />
      </div>
    )
  );
}

function Bounds({ size }: Props): ReactNode {
  const reduction = useReduction();
  const rows: LiteralRow[] = [];
  if (reduction) {
    const { cnf, lowerBound } = reduction;
    const n = cnf.variables.length;
    const held = `LL lower bound: ${counted(literalCount(cnf, lowerBound), 'literal')} for ${counted(n, 'variable')}`;
    const undecided = `Subset bounds: ${undecidedCount(cnf)} of ${2 * n} undecided`;
    rows.push(
      { title: held, name: held, least: lowerBound, most: lowerBound },
      { title: undecided, name: undecided, ...subsetBoundsOf(supportsOf(cnf)) },
    );
  }
  const ref = useFigure({ picture: 'picture', title: 'Theorem 1: the bounds of S', marks: marksIn(rows) });
  const formula = useInput('formula');
  if (!reduction) return null;
  const { cnf, lowerBound } = reduction;
  const isAlone = Number.isFinite(size.height);
  const lines = Math.ceil((formula.length * 9) / size.width) + Math.ceil(1000 / size.width);
  return (
    <div className={styles.captioned} data-picture>
      {isAlone && <p translate="no">{formulaText(cnf)}</p>}
      <LiteralRows {...{ ref, cnf, rows }} size={aboveCaption(size, lines)} isNumbered />
      {isAlone && <Sentence>{lowerBoundSentence(cnf, lowerBound)}</Sentence>}
    </div>
  );
}

const ELEMENT_MARKS: readonly Mark[] = (['in', 'out', 'undecided'] as const).map((state) => ({
  id: state,
  meaning: state === 'undecided' ? state : `${state === 'in' ? 'in' : 'not in'} S`,
  sample: <ElementSample state={state} />,
}));

const facts: Picture['facts'] = ({ theorems }) => [theorems.formula];

export const CANDIDATES: Picture = {
  id: 'candidates',
  title: 'Search for the lower bound',
  Component: Candidates,
  facts,
  legend: [],
  steps: {
    at: ({ theorems }) => theorems.step,
    goTo: (inputs, step) => ({ ...inputs, theorems: { ...inputs.theorems, step } }),
    last: ({ theorems }) => {
      const reduction = reductionOf(theorems.formula);
      return reduction && lowerBoundPlace(reduction.candidates) + 1;
    },
  },
};

export const SUPPORTS: Picture = {
  id: 'supports',
  title: 'Supports for subset bounds',
  Component: Supports,
  facts,
  legend: ELEMENT_MARKS,
};

export const BOUNDS: Picture = {
  id: 'picture',
  title: 'Two kinds of bounds',
  Component: Bounds,
  facts,
  legend: ELEMENT_MARKS,
};
