import { useState, type ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { sharedOrdering } from '../../store/universe.ts';
import { Lattice } from '../../ui/lattice/Lattice.tsx';
import { LatticePanels } from '../../ui/lattice/LatticePanels.tsx';
import type { LatticeLayout } from '../../ui/lattice/layout.ts';
import { Select } from '../../ui/Select.tsx';
import { valuesIn } from '../../ui/timeline/values.ts';
import { plural } from '../../ui/words.ts';
import { boundsOnLattice, shapeSentence } from '../common/latticeBounds.ts';
import { MARKS, type DomainProps } from './DomainTimeline.tsx';
import { isWipedOut, statusOf, type Moment } from './moment.ts';
import { Pace } from './Pace.tsx';
import { Representations } from './Representations.tsx';
import { editScene, lookAt, useInput } from './inputs.ts';

function DomainLattice({
  moment,
  side,
  variable,
  layout,
}: DomainProps & { readonly layout: LatticeLayout }): ReactNode {
  const { universe, variables } = moment.model;
  const nameOf = useNameOf();
  const { representation } = moment.trace;
  const ordering = sharedOrdering(universe, representation.inUse);
  const domain = isWipedOut(moment, variable) ? null : moment.domains[variable];
  const statuses = valuesIn(ordering, { first: 0n, count: Number(ordering.size) }).map(({ multiset }) =>
    statusOf(moment, variable, multiset),
  );
  const kept = statuses.filter((status) => status === 'kept' || status === 'support').length;
  const pruned = statuses.filter((status) => status === 'pruned').length;

  const asked = useInput('asked');
  const askedRank = asked?.side === side && asked.variable === variable ? ordering.rank(asked.value) : null;
  const [moved, setCursor] = useState<bigint | null>(null);
  const cursor = moved !== null && moved < ordering.size ? moved : askedRank;
  const onPick = (rank: bigint): void => {
    setCursor(rank);
    lookAt({ asked: { side, variable, value: ordering.unrank(rank) } });
  };
  const label = `${variables[variable]} in ${nameOf(representation.name)}`;
  return (
    <div className="lattice-panel" role="group" aria-label={`Domain of ${label}`}>
      <header className="cluster">
        <h2>{label}</h2>
        <span className="lattice-size">
          {pruned > 0 && <span className="failed">{pruned} pruned by this step · </span>}
          <b>{kept}</b> of {printCount(ordering.size)} {plural(ordering.size, 'value')}
        </span>
      </header>
      <Lattice
        {...{ layout, label, ordering, cursor }}
        {...boundsOnLattice(representation, ordering, domain)}
        markOf={({ rank }) => MARKS[statuses[Number(rank)]]}
        rings={cursor === null ? [] : [{ rank: cursor }]}
        actions={{ onPick, onMove: setCursor }}
      />
      <p className="lattice-caption">
        {domain
          ? nameOf(shapeSentence(representation, universe, domain))
          : 'No value is left: the domain is wiped out.'}
      </p>
    </div>
  );
}

interface DomainLatticesProps {
  /** One for each representation. */
  readonly moments: readonly Moment[];
  readonly chosen: number | 'revised';
}

/** The multiset variable that was revised last, or the first if none has been. */
function lastRevised({ model, trace, state, step }: Moment): number {
  const steps = [...trace.steps.slice(0, state.index), ...(step ? [step] : [])];
  const variables = steps.flatMap((each) => (each.kind === 'check' ? [] : (each.variable ?? [])));
  return variables.findLast((variable) => variable < model.variables.length) ?? 0;
}

/** One variable's domain on the universe's Hasse diagram, under each representation. */
export default function DomainLattices({ moments, chosen }: DomainLatticesProps): ReactNode {
  const { universe, variables } = moments[0].model;
  const variable = chosen === 'revised' ? lastRevised(moments[0]) : chosen < variables.length ? chosen : 0;
  return (
    <>
      <div className="cluster lattice-settings controls">
        <div className="setting">
          <span aria-hidden>On the lattice</span>
          <Select<typeof chosen>
            label="On the lattice"
            options={[...variables.entries(), ['revised', 'the one being revised']]}
            value={chosen === 'revised' ? chosen : variable}
            onChange={(lattice) => lookAt({ lattice })}
          />
        </div>
        {moments.length > 1 && <Pace />}
        <Representations />
      </div>
      <LatticePanels
        universe={universe}
        count={moments.length}
        size={{ width: innerWidth - 64, height: Infinity }}
        instead={
          <>
            The rows show the same domains at any size.{' '}
            <button type="button" onClick={() => editScene({ lattice: null })}>
              Show the rows
            </button>
          </>
        }
      >
        {(layout) =>
          moments.map((moment, side) => (
            <DomainLattice key={side} side={side as 0 | 1} {...{ moment, variable, layout }} />
          ))
        }
      </LatticePanels>
    </>
  );
}
