import type { ReactNode } from 'react';
import { rangesOfCell } from '../../../analysis/rangeMap.ts';
import { printRanges } from '../../../analysis/ranges.ts';
import { useFigure } from '../../../store/figures.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useScene } from '../../../store/scene.ts';
import { useSorted } from '../../../store/sorted.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { universeFact } from '../../common/universeFact.ts';
import type { Picture } from '../../common/view.ts';
import { Awaited } from '../Awaited.tsx';
import { setViewpoint } from '../inputs.ts';
import { SET_LEGEND, SetCards } from '../SetCards.tsx';
import { HeatMap } from './HeatMap.tsx';
import { cellTitle } from './sentences.ts';
import { useMap } from './useMap.ts';

function Cells({ size }: { readonly size: Size }): ReactNode {
  const [scene, nameOf, { plan, job, chosen }] = [useScene(), useNameOf(), useMap()];
  const [a, b] = [plan.a, plan.b].map(nameOf);
  const ref = useFigure({ picture: 'map', title: `Map of ${a} against ${b}` });
  return (
    <Awaited job={job}>
      {job.result && chosen && (
        <HeatMap
          {...{ ref, chosen, size }}
          plan={{ ...plan, a, b }}
          cells={job.result}
          onChoose={({ length, variety }) => setViewpoint(scene, { cell: [length, variety] })}
        />
      )}
    </Awaited>
  );
}

function ChosenCell({ size }: { readonly size: Size }): ReactNode {
  const { plan, job, chosen } = useMap();
  const { universe, a, b } = plan;
  // Drawing the cell's set needs ranks, so orders with a computed key are sorted first.
  const [sorted, sorting] = useSorted(universe, [a, b]);
  const card = chosen && {
    title: cellTitle(plan, chosen),
    set: { universe, a, b, text: printRanges(rangesOfCell(plan, chosen), universe) },
  };
  return (
    <Awaited job={chosen ? sorting : job}>
      {card && sorted.includes(a) && sorted.includes(b) && (
        <SetCards picture="evidence" cards={[card]} size={size} />
      )}
    </Awaited>
  );
}

export const MAP: Picture = {
  id: 'map',
  title: 'Map',
  Component: Cells,
  facts: ({ universe }) => [universeFact(universe)],
  legend: [],
};

export const CELL_EVIDENCE: Picture = {
  id: 'evidence',
  title: 'Evidence',
  Component: ChosenCell,
  facts: () => [],
  legend: SET_LEGEND,
};
