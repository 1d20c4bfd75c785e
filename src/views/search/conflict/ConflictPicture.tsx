import type { ReactNode } from 'react';
import { useFigure } from '../../../store/figures.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { Fitted } from '../Fitted.tsx';
import { isBusy, useRace } from '../useRace.ts';
import { raceSentence } from '../words.ts';
import { ConflictList } from './ConflictList.tsx';
import { useConflict } from './useConflict.ts';

/** The constraints that clash, alone. */
export function ConflictPicture({ size }: { readonly size: Size }): ReactNode {
  const race = useRace(true);
  const conflict = useConflict(race, true);
  const figure = useFigure({ picture: 'conflict', title: 'Constraints that clash' });
  const isSolved = race.standings.some(({ best }) => best);
  return (
    <Fitted size={size} most={30} isBusy={isBusy(race) || conflict?.job.status === 'running'}>
      <div ref={figure}>
        {conflict ? (
          <ConflictList
            model={race.model}
            text={race.text}
            found={conflict.found}
            status={conflict.job.status}
          />
        ) : (
          <p>{isSolved ? 'The model has a solution, so no constraints clash.' : raceSentence(race)}</p>
        )}
      </div>
    </Fitted>
  );
}
