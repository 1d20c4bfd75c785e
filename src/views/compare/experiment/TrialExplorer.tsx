import { sceneInPage } from '../../../store/page.ts';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Results } from '../../../analysis/experiment.ts';
import type { ClosureStatistics } from '../../../analysis/summary.ts';
import type { Universe } from '../../../kernel/multiset.ts';
import { ORDER_NAMES, ORDERS, type OrderName } from '../../../kernel/order.ts';
import { printCount } from '../../../kernel/print.ts';
import { hasDefinition, splitLinked } from '../../../language/orderText.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { usePresenting } from '../../../store/presenting.ts';
import { shortcutOf } from '../../../ui/keys.ts';
import { unitSize, useWidth } from '../../../ui/useWidth.ts';
import { plural } from '../../../ui/words.ts';
import { canvas, placeOf, stepOf, stepWithin, type Place } from '../figure.ts';
import { openInOrders } from '../../common/open.ts';
import { choose, useCompareInputs } from '../inputs.ts';
import { ClosurePlots } from './ClosurePlots.tsx';
import { layOutPanels, narrowedTo, pointAt, pointNear } from './panels.ts';

const [LEX, COLEX] = (['lex', 'colex'] as const).map((direction) =>
  ORDER_NAMES.filter((name) => ORDERS[name].direction === direction),
);

/** The height that the controls and sentences take from the plots, in drawing units. */
const ABOVE = 280;
/** The plots' height when presenting, in drawing units, so that they shrink with the slide's type. */
const SLIDE_ROOM = 395;

interface TrialExplorerProps {
  readonly universe: Universe;
  readonly results: Results;
  readonly summaries: readonly ClosureStatistics[];
}

/** The plots, with one domain ringed in all of them and described beneath. */
export function TrialExplorer({
  universe,
  results: allResults,
  summaries: allSummaries,
}: TrialExplorerProps): ReactNode {
  const nameOf = useNameOf();
  const presenting = usePresenting();
  // An audience cannot read twelve plots, so presenting shows four: the user's orders, and then the lex ones.
  const [results, summaries] = useMemo((): [Results, readonly ClosureStatistics[]] => {
    if (!presenting) return [allResults, allSummaries];
    const own = allResults.representations.filter(
      (name) => hasDefinition(name) && splitLinked(name).length === 1,
    );
    // LVL always stays, since the findings compare the user's orders with it.
    const shown = [...new Set(['LVL', ...own, ...LEX])].slice(0, LEX.length);
    return [narrowedTo(allResults, shown), allSummaries.filter(({ name }) => shown.includes(name))];
  }, [presenting, allResults, allSummaries]);
  const { trials, representations } = results;
  const [gauge, width] = useWidth();
  const panels = useMemo(
    () => layOutPanels(results, width, presenting ? SLIDE_ROOM : innerHeight / unitSize() - ABOVE),
    [results, width, presenting],
  );
  const [hovered, setHovered] = useState<Place | null>(null);
  const limits: Place = [trials.length, representations.length];
  const chosen = stepWithin(useCompareInputs().point ?? [trials.length >> 1, 0], [0, 0], limits);
  const [index, panel] = hovered ?? chosen;
  const { text, members, sizes } = trials[index];

  function open(point: Place): void {
    const [trial, name] = [trials[point[0]], representations[point[1]]];
    // The clicked representation comes first, followed by the four lex or the four colex orders.
    const rows = [...new Set([name, ...(COLEX.includes(name as OrderName) ? COLEX : LEX)])];
    choose({ point });
    openInOrders(sceneInPage(), universe, trial.first, { set: trial.text, rows });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (shortcutOf(event) === 'Enter') return open([index, panel]);
    const step = stepOf(event);
    if (!step) return;
    setHovered(null);
    choose({ point: stepWithin([index, panel], step, limits) });
  }

  return (
    <div className="trials" ref={gauge}>
      {width > 0 && (
        <svg
          translate="no"
          data-figure="Closure size against domain size"
          className={hovered ? 'compare-figure plots pointing' : 'compare-figure plots'}
          {...canvas(width, panels.height)}
          role="application"
          tabIndex={0}
          aria-label="Closure size against domain size. Left and Right choose a domain, Up and Down a representation, and Enter opens it in Orders."
          onKeyDown={onKeyDown}
          onPointerMove={(event) => setHovered(pointNear(panels, results, placeOf(event), [index, panel]))}
          onPointerLeave={() => setHovered(null)}
          onClick={(event) => {
            const point = pointNear(panels, results, placeOf(event), [index, panel]);
            if (point) open(point);
          }}
        >
          <ClosurePlots panels={panels} results={results} summaries={summaries} />
          {representations.map((name, i) => {
            const [x, y] = pointAt(panels, results, [index, i]);
            return (
              <circle
                key={name}
                className={i === panel ? 'trial chosen' : 'trial'}
                cx={x}
                cy={y}
                r={i === panel ? 7 : 4.5}
              />
            );
          })}
        </svg>
      )}
      <p className="trial-reading appendix">
        <span role="status">
          The ringed domain, <b className="set-text">{text}</b>, has {printCount(members)}{' '}
          {plural(members, 'member')} and a closure of {printCount(sizes[panel])} in{' '}
          {nameOf(representations[panel])}.
        </span>{' '}
        <button type="button" className="link" data-screen-only onClick={() => open([index, panel])}>
          Open in Orders
        </button>
      </p>
    </div>
  );
}
