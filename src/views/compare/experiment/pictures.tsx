import { useMemo, type ReactNode } from 'react';
import { isListable } from '../../../analysis/reach.ts';
import { DEFINITION_1, ORDER_NAMES, ORDERS } from '../../../kernel/order.ts';
import { hasDefinition, splitLinked } from '../../../language/orderText.ts';
import type { Inputs } from '../../../scenario/schema.ts';
import { useFigure } from '../../../store/figures.ts';
import { useNameOf } from '../../../store/ownOrders.ts';
import { useScene } from '../../../store/scene.ts';
import type { Size } from '../../../ui/useWidth.ts';
import { universeFact } from '../../common/universeFact.ts';
import { openInOrders } from '../../common/open.ts';
import type { Picture } from '../../common/view.ts';
import { Awaited } from '../Awaited.tsx';
import type { Place } from '../gridMoves.ts';
import { offeredName, setViewpoint, useInput } from '../inputs.ts';
import { tooLargeTo } from '../words.ts';
import { PLOT_LEGEND } from './ClosurePlots.tsx';
import { narrowedTo } from './panels.ts';
import { SummaryBars } from './SummaryBars.tsx';
import { TrialExplorer } from './TrialExplorer.tsx';
import { universeText, useFindings, type Findings } from './useFindings.ts';

const [LEX, COLEX]: readonly string[][] = (['lex', 'colex'] as const).map((direction) =>
  ORDER_NAMES.filter((name) => ORDERS[name].direction === direction),
);

export const TOO_LARGE = tooLargeTo('draw domains from');

/** An audience cannot read twelve plots, so it gets four: LVL, which the user's orders are compared with, then those, then the lex ones. */
function forAudience({ results, summaries }: Findings): Findings {
  const all = results.representations;
  const own = all.filter((name) => hasDefinition(name) && splitLinked(name).length === 1);
  const shown = [...new Set(['LVL', DEFINITION_1.name, ...own, ...LEX, 'SB', ...all])]
    .filter((name) => all.includes(name))
    .slice(0, 4);
  return {
    results: narrowedTo(results, shown),
    summaries: summaries.filter(({ name }) => shown.includes(name)),
  };
}

function Plots({ size }: { readonly size: Size }): ReactNode {
  const [scene, nameOf, point] = [useScene(), useNameOf(), useInput('point')];
  const {
    experiment: { universe },
    job,
    findings: all,
  } = useFindings();
  const isOnSlide = Number.isFinite(size.height);
  const findings = useMemo(() => (all && isOnSlide ? forAudience(all) : all), [all, isOnSlide]);
  const ref = useFigure({
    picture: 'plots',
    title: 'Closure size against domain size',
    marks: PLOT_LEGEND.map(({ id }) => id),
  });
  const onChoose = (chosen: Place): void => setViewpoint(scene, { point: chosen });

  function onOpen(chosen: Place): void {
    const { trials, representations } = findings!.results;
    const [trial, name] = [trials[chosen[0]], representations[chosen[1]]];
    // The chosen representation comes first, followed by the four lex or the four colex orders.
    const others = (COLEX.includes(name) ? COLEX : LEX).map((other) => offeredName(universe, other));
    onChoose(chosen);
    openInOrders(scene, universe, trial.first, { set: trial.text, rows: [...new Set([name, ...others])] });
  }

  return (
    <Awaited job={job} instead={!isListable(universe) && TOO_LARGE}>
      {findings && (
        <TrialExplorer
          {...findings}
          {...{ ref, nameOf, point, size, onChoose }}
          onOpen={isOnSlide ? undefined : onOpen}
        />
      )}
    </Awaited>
  );
}

function Summary({ size }: { readonly size: Size }): ReactNode {
  const [nameOf, { experiment, job, findings }] = [useNameOf(), useFindings()];
  const ref = useFigure({ picture: 'summary', title: 'Median closure size over domain size' });
  const summaries = findings?.summaries.map((summary) => ({ ...summary, name: nameOf(summary.name) }));
  return (
    <Awaited job={job} instead={!isListable(experiment.universe) && TOO_LARGE}>
      {summaries && <SummaryBars {...{ ref, summaries, size }} />}
    </Awaited>
  );
}

const HELD = { fixed: 'fixed', range: 'in a range', free: 'free' };

function facts(inputs: Inputs): string[] {
  const { domains, density, seed, holdLength, holdVariety } = inputs.compare;
  return [
    universeFact(universeText(inputs)),
    `${domains} domains of density ${density}%, seed ${seed}`,
    `Cardinality ${HELD[holdLength]}, variety ${HELD[holdVariety]}`,
  ];
}

export const PLOTS: Picture = { id: 'plots', title: 'Plots', Component: Plots, facts, legend: PLOT_LEGEND };
export const SUMMARY: Picture = { id: 'summary', title: 'Summary', Component: Summary, facts, legend: [] };
