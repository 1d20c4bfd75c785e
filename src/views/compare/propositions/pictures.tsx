import type { ReactNode } from 'react';
import { judge, matrixFor, outcomeOfPart, type Part } from '../../../analysis/propositions.ts';
import type { Matrix } from '../../../analysis/relate.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Label } from '../../common/Drawing.tsx';
import { universeFact } from '../../common/facts.ts';
import type { Picture } from '../../common/view.ts';
import { Awaited } from '../Awaited.tsx';
import { setViewpoint, useInputs } from '../inputs.ts';
import { SET_LEGEND, SetCards, type Card } from '../SetCards.tsx';
import { OVER, tooLargeTo, verdictText } from '../words.ts';
import { OUTCOMES } from './statements.ts';
import { useChosenPart, useVerdicts } from './useVerdicts.ts';
import { VerdictTable } from './VerdictTable.tsx';

function Verdicts({ size }: { readonly size: Size }): ReactNode {
  const [scene, job, { part, over }, { name }] = [useScene(), useVerdicts(), useInputs(), useChosenPart()];
  const ref = useFigure({
    picture: 'verdicts',
    title: 'Verdicts on every proposition',
    marks: VERDICTS.legend.map(({ id }) => id),
  });
  return (
    <Awaited job={job}>
      <VerdictTable
        {...{ ref, over, size }}
        matrices={job.result}
        chosen={Number.isFinite(size.height) ? part : name}
        onChoose={(chosen, reading) => setViewpoint(scene, { part: chosen, over: reading })}
      />
    </Awaited>
  );
}

/** The sets behind a part's outcome. They come from the first of its claims to have that outcome. */
function cardsFor(matrix: Matrix, part: Part): Card[] {
  const { universe, question } = matrix;
  const outcome = outcomeOfPart(matrix, part);
  const claim = part.claims.find((each) => judge(matrix, each).outcome === outcome)!;
  const { exhibits } = judge(matrix, claim);
  const claimed = `“${verdictText(claim.a, claim.verdict, claim.b, part.notion)}”`;
  const heading: Card = {
    title: `${OVER[question.over]}, ${claimed} ${OUTCOMES[outcome].predicate}`,
    remark: exhibits.length > 0 ? undefined : 'No set in this universe favours either order.',
  };
  return [
    heading,
    ...exhibits.map(({ favoured, other, text }) => ({
      title: `Favours ${favoured}`,
      set: { universe, text, a: favoured, b: other },
    })),
  ];
}

function Proposition({ size }: { readonly size: Size }): ReactNode {
  const [job, { over }, part] = [useVerdicts(), useInputs(), useChosenPart()];
  const matrix = job.result && matrixFor(job.result, { ...part, over });
  return (
    <Awaited job={job} instead={job.result && !matrix && tooLargeTo(`decide ${OVER[over].toLowerCase()}`)}>
      {matrix && <SetCards picture="proposition" cards={cardsFor(matrix, part)} size={size} />}
    </Awaited>
  );
}

export const VERDICTS: Picture = {
  id: 'verdicts',
  title: 'Verdicts',
  Component: Verdicts,
  facts: ({ universe }) => [universeFact(universe)],
  legend: Object.entries({ '>': 'better than', '=': 'as good as', '∥': 'incomparable with' }).map(
    ([sign, meaning]) => ({
      id: sign,
      meaning,
      sample: (
        <Label x={13} y={15} size={16} textAnchor="middle" fill="currentColor">
          {sign}
        </Label>
      ),
    }),
  ),
};

export const PROPOSITION: Picture = {
  id: 'proposition',
  title: 'Evidence for one proposition',
  Component: Proposition,
  facts: () => [],
  legend: SET_LEGEND,
};
