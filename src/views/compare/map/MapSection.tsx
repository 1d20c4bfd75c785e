import { useMemo, type ReactNode } from 'react';
import { rangesOfCell, type MapCell, type MapPlan } from '../../../analysis/rangeMap.ts';
import { printRanges } from '../../../analysis/ranges.ts';
import { printCount } from '../../../kernel/print.ts';
import { useRangeMap } from '../../../store/analysis.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useSorted } from '../../../store/sorted.ts';
import { useUniverse } from '../../../store/universe.ts';
import { JobStatus } from '../../../ui/JobStatus.tsx';
import { useWidth } from '../../../ui/useWidth.ts';
import { plural } from '../../../ui/words.ts';
import { editCompare, pairSuiting, useCompareInputs } from '../inputs.ts';
import { SceneSetting } from '../SceneSetting.tsx';
import { SetCard } from '../SetCard.tsx';
import { PairSetting } from '../../common/Setting.tsx';
import { Unsuited } from '../../common/Unsuited.tsx';
import { useEvidence } from '../useEvidence.tsx';
import { factorText } from '../words.ts';
import { factorOf, starkest, winnerOf } from './cells.ts';
import { HeatMap } from './HeatMap.tsx';
import './map.css';

const BOUNDS = [
  ['exactly', 'Exactly'],
  ['atMost', 'At most'],
  ['atLeast', 'At least'],
] as const;

function tallySentence({ a, b }: MapPlan, cells: readonly MapCell[]): string {
  const [forA, forB, tied] = [0, 1, null].map((winner) => {
    const count = cells.filter((cell) => winnerOf(cell) === winner).length;
    return count === 0 ? 'none' : printCount(count);
  });
  return `Of these ${printCount(cells.length)} ${plural(cells.length, 'cell')}, ${a} is tighter on ${forA} and ${b} on ${forB}; they tie on ${tied}.`;
}

function cellTitle({ a, b }: MapPlan, cell: MapCell): string {
  const winner = winnerOf(cell);
  return winner === null
    ? 'Closures of the same size'
    : `${[a, b][winner]} is tighter, by a factor of ${factorText(factorOf(cell))}`;
}

function MapFindings({
  plan,
  cells,
}: {
  readonly plan: MapPlan;
  readonly cells: readonly MapCell[];
}): ReactNode {
  const { universe, a, b } = plan;
  const [length, variety] = useCompareInputs().cell ?? [];
  const nameOf = useNameOf();
  const [gauge, width] = useWidth();
  const { showsFigure, showsSets, link } = useEvidence('map');
  const fallback = useMemo(() => starkest(cells), [cells]);
  const chosen = cells.find((cell) => cell.length === length && cell.variety === variety) ?? fallback;
  const [title, text] = [nameOf(cellTitle(plan, chosen)), printRanges(rangesOfCell(plan, chosen), universe)];
  return (
    <>
      <div className="finding" role="status">
        <h2>{nameOf(tallySentence(plan, cells))}</h2> A cell is all the multisets within its bounds; the
        tighter order puts fewer others between them.
      </div>
      <div ref={gauge} hidden={!showsFigure}>
        {width > 0 && (
          <HeatMap
            plan={{ ...plan, a: nameOf(a), b: nameOf(b) }}
            cells={cells}
            chosen={chosen}
            width={width}
          />
        )}
      </div>
      <div aria-live="polite">
        {showsSets ? (
          <SetCard {...{ title, text, universe, a, b }} />
        ) : (
          <p>
            <b>{title}:</b> <span className="set-text">{text}</span>
          </p>
        )}
      </div>
      {link}
    </>
  );
}

export function MapSection(): ReactNode {
  const { a, b, mapLength, mapVariety } = useCompareInputs();
  const universe = useUniverse();
  const pair = pairSuiting(universe, [a, b]);
  const plan = { universe, a: pair[0], b: pair[1], length: mapLength, variety: mapVariety };
  // Drawing the chosen cell's set needs ranks, so orders with a computed key are sorted first.
  const [sorted] = useSorted(universe, pair);
  const job = useRangeMap(plan);
  return (
    <>
      <div className="settings controls">
        <PairSetting
          label="Orders"
          joiner="against"
          value={[a, b]}
          onChange={(next) => editCompare({ a: next[0], b: next[1] })}
        />
        <SceneSetting label="Cardinality" field="mapLength" options={BOUNDS} />
        <SceneSetting label="Variety" field="mapVariety" options={BOUNDS} />
      </div>
      <Unsuited universe={universe} names={[a, b]} />
      <JobStatus doing="Measuring every range" {...job} />
      {job.result && pair.every((name) => sorted.includes(name)) && (
        <MapFindings plan={plan} cells={job.result} />
      )}
    </>
  );
}
