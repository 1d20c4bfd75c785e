import type { ReactNode } from 'react';
import { isDecidable } from '../../../analysis/reach.ts';
import { verdictIn } from '../../../analysis/relate.ts';
import { isSetUniverse } from '../../../kernel/multiset.ts';
import { REACHES } from '../../../scenario/compare.ts';
import { useIsClosureHidden } from '../../../store/asking.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { useScene } from '../../../store/scene.ts';
import { Glossed } from '../../../ui/glossary/Glossed.tsx';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import { PictureInPage, PicturesInTurn } from '../../common/PictureInPage.tsx';
import { spelledOut } from '../../common/spelledOut.ts';
import { UniverseControls } from '../../common/UniverseControls.tsx';
import { Unsuited } from '../../common/Unsuited.tsx';
import { Headline, InputsRow } from '../../common/ViewLayout.tsx';
import { Columns } from '../Columns.tsx';
import { editInputs, useInput, useInputs } from '../inputs.ts';
import { InputSetting } from '../InputSetting.tsx';
import { LookFurther } from '../LookFurther.tsx';
import { TooLarge } from '../TooLarge.tsx';
import { ADJECTIVE, OVER, sameOrderSentence, tooLargeTo, verdictText } from '../words.ts';
import { DIAGRAM, EVIDENCE, MATRIX } from './pictures.tsx';
import { reasonFor } from './sentences.ts';
import { useCellSearch, useComparison, type Comparison } from './useComparison.ts';

const NOTIONS = [
  ['expressiveness', 'Expressiveness'],
  ['compactness', 'Compactness'],
] as const;
const FIXED = [
  ['none', 'Nothing'],
  ['cardinality', 'Cardinality'],
  ['variety', 'Variety'],
  ['both', 'Both'],
] as const;
const READINGS = [
  ['all', 'All sets'],
  ['ranges', 'Ranges'],
] as const;

const taskOf = ({ question }: Comparison): string => `decide ${OVER[question.over].toLowerCase()}`;

/** The chosen cell's verdict, its reason, and the verdict under the other reading if that differs. */
function Verdict({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const { matrix, otherMatrix, question, otherQuestion, a, b } = comparison;
  const [scene, nameOf, inputs] = [useScene(), useNameOf(), useInputs()];
  const isHidden = useIsClosureHidden();
  const { notion, over } = question;
  if (!comparison.canDecide) return <Headline>{tooLargeTo(taskOf(comparison))}</Headline>;
  if (!matrix || isHidden)
    return (
      <Headline lede="Each pair of orders is decided on its own.">{`Which orders are more ${ADJECTIVE[notion]}?`}</Headline>
    );
  if (a === b)
    return (
      <Headline lede="Choose a cell off the diagonal.">
        {nameOf(sameOrderSentence(inputs.a, inputs.b))}
      </Headline>
    );
  const verdict = verdictIn(matrix, a, b);
  const otherVerdict = otherMatrix ? verdictIn(otherMatrix, a, b) : verdict;
  const lede = (
    <>
      <Glossed>{nameOf(reasonFor(a, verdict, b, question))}</Glossed>{' '}
      {otherVerdict !== verdict && (
        <button
          type="button"
          className="link"
          onClick={() => editInputs(scene, { over: otherQuestion.over })}
        >
          {nameOf(`${OVER[otherQuestion.over]}, ${verdictText(a, otherVerdict, b, notion)}.`)}
        </button>
      )}
    </>
  );
  return (
    <Headline lede={lede}>
      {nameOf(`${OVER[over]}, ${verdictText(spelledOut(a), verdict, spelledOut(b), notion)}.`)}
    </Headline>
  );
}

/** The progress of a search for counterexamples, and the offer to look further if it found none. */
function SearchProgress({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const { input, job } = useCellSearch(comparison);
  if (!input) return null;
  const { searches = [] } = job.result ?? job.news ?? {};
  const done = searches.reduce((total, { found, reached }) => total + (found ? input.reach : reached), 0);
  return (
    <>
      <JobStatus doing="Searching" {...job} news={{ done, total: input.reach * input.claims.length }} />
      {job.status === 'done' && searches.some(({ found }) => !found) && <LookFurther />}
    </>
  );
}

export function MatrixSection(): ReactNode {
  const [scene, presenting, always] = [useScene(), usePresenting(), useInput('always')];
  const comparison = useComparison();
  const { universe, question, otherQuestion, canDecide, wanted, job, a, b } = comparison;
  const isOfSets = isSetUniverse(universe);
  // In sets variety equals cardinality, so to fix one is to fix both.
  const fixedOptions = FIXED.filter(([fixed], i) => !isOfSets || i < 2 || fixed === question.fixed);
  const note = isOfSets
    ? 'These are sets, so variety equals length and several of the eight orders coincide. Each is listed once. A range is all the sets whose cardinality lies within given bounds.'
    : 'A range, as in the paper’s examples, is all the multisets whose cardinality and variety lie within given bounds.';
  const presented = a === b ? [MATRIX] : always ? [EVIDENCE, MATRIX] : [MATRIX, EVIDENCE];

  return (
    <>
      <Verdict comparison={comparison} />
      {!presenting && (
        <InputsRow>
          <UniverseControls />
          <InputSetting label="Notion" field="notion" options={NOTIONS} />
          <InputSetting label="Over" field="over" options={READINGS} />
          <InputSetting label="Fixed" field="fixed" options={fixedOptions} />
        </InputsRow>
      )}
      <Unsuited universe={universe} names={wanted} />
      <JobStatus doing="Comparing every pair of orders" {...job} />
      {!canDecide ? (
        <TooLarge task={taskOf(comparison)} question={question}>
          {isDecidable(universe, otherQuestion) && (
            <button type="button" onClick={() => editInputs(scene, { over: otherQuestion.over })}>
              {`Decide ${OVER[otherQuestion.over].toLowerCase()} instead`}
            </button>
          )}
        </TooLarge>
      ) : presenting ? (
        <>
          <SearchProgress comparison={comparison} />
          <PicturesInTurn pictures={presented} />
        </>
      ) : (
        <Columns
          figure={<PictureInPage picture={MATRIX} />}
          beside={
            <>
              {a !== b && (
                <div className="cluster controls" data-screen-only>
                  <span>Is that always so?</span>
                  <button
                    type="button"
                    className={always ? undefined : 'primary'}
                    onClick={() => editInputs(scene, { always: !always, reach: REACHES[0] })}
                  >
                    {always ? 'Back to this universe' : 'Find the smallest counterexample'}
                  </button>
                </div>
              )}
              <div aria-live={always ? 'polite' : undefined}>
                <PictureInPage picture={EVIDENCE} />
              </div>
              <SearchProgress comparison={comparison} />
              <Sentence className="quiet appendix">
                {note} Definition {question.notion === 'expressiveness' ? 7 : 8} speaks of all sets.
              </Sentence>
            </>
          }
          below={<PictureInPage picture={DIAGRAM} />}
        />
      )}
    </>
  );
}
