import type { ReactNode } from 'react';
import { matrixFor } from '../../../analysis/propositions.ts';
import { useIsClosureHidden } from '../../../store/asking.ts';
import { useFigure } from '../../../store/figures.ts';
import { useScene } from '../../../store/scene.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Label } from '../../common/Drawing.tsx';
import { universeFact } from '../../common/universeFact.ts';
import { RevealOnClick } from '../../common/RevealOnClick.tsx';
import type { Picture } from '../../common/view.ts';
import { Awaited } from '../Awaited.tsx';
import { setViewpoint, useInputs } from '../inputs.ts';
import { SET_LEGEND, SetCards } from '../SetCards.tsx';
import { OVER, tooLargeTo } from '../words.ts';
import { outcomeCards, searchCards } from './cards.ts';
import { useChosenPart, useSearch, useVerdicts } from './useVerdicts.ts';
import { VerdictTable } from './VerdictTable.tsx';

function Verdicts({ size }: { readonly size: Size }): ReactNode {
  const [scene, job, { part, over }, { name }] = [useScene(), useVerdicts(), useInputs(), useChosenPart()];
  const isHidden = useIsClosureHidden();
  const ref = useFigure({
    picture: 'verdicts',
    title: 'Verdicts on every proposition',
    marks: VERDICTS.legend.map(({ id }) => id),
  });
  return (
    <Awaited job={job}>
      {isHidden && <RevealOnClick />}
      <VerdictTable
        {...{ ref, over, size }}
        matrices={isHidden ? undefined : job.result}
        chosen={Number.isFinite(size.height) ? part : name}
        onChoose={(chosen, reading) => setViewpoint(scene, { part: chosen, over: reading })}
      />
    </Awaited>
  );
}

function Proposition({ size }: { readonly size: Size }): ReactNode {
  const [deciding, searching, { over, search }, part] = [
    useVerdicts(),
    useSearch(),
    useInputs(),
    useChosenPart(),
  ];
  if (search === 'all' || search === part.name) {
    const state = searching.result ?? searching.news;
    return (
      <Awaited job={searching}>
        {state && <SetCards picture="proposition" cards={searchCards(state, part, over)} size={size} />}
      </Awaited>
    );
  }
  const matrix = deciding.result && matrixFor(deciding.result, { ...part, over });
  return (
    <Awaited
      job={deciding}
      instead={deciding.result && !matrix && tooLargeTo(`decide ${OVER[over].toLowerCase()}`)}
    >
      {matrix && <SetCards picture="proposition" cards={outcomeCards(matrix, part)} size={size} />}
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
