import type { ReactNode } from 'react';
import { verdictIn, type Verdict } from '../../../analysis/relate.ts';
import type { Inputs } from '../../../scenario/schema.ts';
import { useIsClosureHidden } from '../../../store/asking.ts';
import { useFigure } from '../../../store/figures.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useScene } from '../../../store/scene.ts';
import { useSorted } from '../../../store/sorted.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { universeFact } from '../../common/universeFact.ts';
import { RevealOnClick } from '../../common/RevealOnClick.tsx';
import type { Picture } from '../../common/view.ts';
import { Awaited } from '../Awaited.tsx';
import { setViewpoint } from '../inputs.ts';
import { SET_LEGEND, SetCards, type Card } from '../SetCards.tsx';
import { ADJECTIVE, OVER, readingText, tooLargeTo } from '../words.ts';
import { HasseDiagram } from './HasseDiagram.tsx';
import { MatrixFigure, matrixTitle, VerdictSample } from './MatrixFigure.tsx';
import { searchCard, witnessCard } from './sentences.ts';
import { useCellSearch, useComparison, type Comparison } from './useComparison.ts';

interface Props {
  readonly size: Size;
}

const refusalOf = ({ canDecide, question }: Comparison): string | false =>
  !canDecide && tooLargeTo(`decide ${OVER[question.over].toLowerCase()}`);

function Matrix({ size }: Props): ReactNode {
  const [scene, nameOf, comparison] = [useScene(), useNameOf(), useComparison()];
  const { names, a, b, job, question } = comparison;
  const isHidden = useIsClosureHidden();
  const matrix = isHidden ? null : comparison.matrix;
  const marks = matrix
    ? names.flatMap((row, i) => names.toSpliced(i, 1).map((column) => verdictIn(matrix, row, column)))
    : [];
  const ref = useFigure({
    picture: 'matrix',
    title: `Matrix: ${matrixTitle(question.notion)}`,
    marks: [...new Set(marks)].sort(),
  });
  return (
    <Awaited job={job} instead={refusalOf(comparison)}>
      {isHidden && <RevealOnClick />}
      <MatrixFigure
        {...{ ref, matrix, names, nameOf, a, b, size }}
        question={question}
        onChoose={(row, column) => setViewpoint(scene, { a: row, b: column })}
      />
    </Awaited>
  );
}

function Diagram({ size }: Props): ReactNode {
  const [nameOf, comparison] = [useNameOf(), useComparison()];
  const { matrix, a, b, job, question } = comparison;
  const ref = useFigure({
    picture: 'diagram',
    title: `Diagram: Higher is more ${ADJECTIVE[question.notion]}`,
  });
  return (
    <Awaited job={job} instead={refusalOf(comparison)}>
      {matrix && <HasseDiagram {...{ ref, matrix, nameOf, a, b, size }} />}
    </Awaited>
  );
}

function Evidence({ size }: Props): ReactNode {
  const comparison = useComparison();
  const { universe, matrix, otherMatrix, question, a, b } = comparison;
  const { input, job } = useCellSearch(comparison);
  // Drawing a witness needs ranks, so orders with a computed key are sorted first.
  const [sorted, sorting] = useSorted(universe, [a, b]);
  const { searches = [] } = job.result ?? job.news ?? {};
  let cards: Card[] = [];
  if (input) cards = input.claims.map((claim, i) => searchCard(claim, question, searches[i]));
  else if (matrix && a !== b && sorted.includes(a) && sorted.includes(b))
    cards = [witnessCard(matrix, otherMatrix, a, b), witnessCard(matrix, otherMatrix, b, a)];
  return (
    <Awaited job={input ? job : matrix ? sorting : comparison.job} instead={refusalOf(comparison)}>
      <SetCards picture="evidence" cards={cards} size={size} />
    </Awaited>
  );
}

const facts = (inputs: Inputs): string[] => [universeFact(inputs.universe), readingText(inputs.compare)];

const VERDICTS: readonly Verdict[] = ['more', 'less', 'same', 'incomparable'];

export const MATRIX: Picture = {
  id: 'matrix',
  title: 'Matrix',
  Component: Matrix,
  facts,
  legend: VERDICTS.map((verdict) => ({
    id: verdict,
    meaning: verdict,
    sample: <VerdictSample verdict={verdict} />,
  })),
};

export const DIAGRAM: Picture = { id: 'diagram', title: 'Diagram', Component: Diagram, facts, legend: [] };

export const EVIDENCE: Picture = {
  id: 'evidence',
  title: 'Evidence',
  Component: Evidence,
  facts: (inputs) => [readingText(inputs.compare)],
  legend: SET_LEGEND,
};
