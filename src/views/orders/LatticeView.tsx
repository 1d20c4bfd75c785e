import type { ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { domainAround } from '../../representations/closure.ts';
import { nameOf } from '../../store/ownOrders.ts';
import { Lattice } from '../../ui/lattice/Lattice.tsx';
import { LatticePanels } from '../../ui/lattice/LatticePanels.tsx';
import type { LatticeLayout } from '../../ui/lattice/layout.ts';
import { boundsOnLattice, shapeSentence } from '../common/latticeBounds.ts';
import { rowActions, type Stage } from './actions.ts';
import { recipeOf } from '../common/recipe.ts';
import type { Row } from './rows.ts';
import { editScene } from './inputs.ts';
import { useRowMarks, type RowMarks } from './useRowMarks.ts';

interface ClosurePanelProps extends RowMarks {
  readonly stage: Stage;
  readonly row: Row;
  readonly layout: LatticeLayout;
}

function ClosurePanel({ stage, row, layout, cursor, rings }: ClosurePanelProps): ReactNode {
  const { title, representation, ordering, closure, markOf } = row;
  const domain = stage.known.set && domainAround(ordering.universe, representation, stage.known.set);
  const bounds = boundsOnLattice(representation, ordering, domain);
  const actions = rowActions(stage, row);
  return (
    <section className="lattice-panel" aria-label={`Closure in ${title}`}>
      <header className="cluster">
        <h2>{title}</h2>
        <span className="quiet">{recipeOf(representation)}</span>
        {closure && (
          <span className="lattice-size">
            keeps <b>{printCount(closure.size)}</b> ·{' '}
            {closure.extras === 0n ? (
              <span className="exact">exact ✓</span>
            ) : (
              <span className="extras">{printCount(closure.extras)} extra</span>
            )}
          </span>
        )}
      </header>
      <Lattice
        {...{ layout, ordering, markOf, cursor, rings }}
        {...bounds}
        label={title}
        actions={bounds.hasPath ? actions : { ...actions, onSweep: undefined }}
      />
      <p className="lattice-caption">{nameOf(shapeSentence(representation, ordering.universe, domain))}</p>
    </section>
  );
}

/** Set S on the universe's Hasse diagram, once for each of the two closures. */
export default function LatticeView({ stage }: { readonly stage: Stage }): ReactNode {
  const { rows } = stage;
  const marks = useRowMarks(rows);
  const instead = (
    <>
      Take some copies out of the universe, or see the same closures along their orders.{' '}
      <button
        type="button"
        onClick={() => editScene({ layout: 'closures', rows: rows.map(({ name }) => name) })}
      >
        Show the closures
      </button>
    </>
  );
  return (
    <LatticePanels
      universe={rows[0].ordering.universe}
      count={rows.length}
      size={{ width: 1000, height: Infinity }}
      instead={instead}
    >
      {(layout) => rows.map((row, i) => <ClosurePanel key={i} {...{ stage, row, layout }} {...marks[i]} />)}
    </LatticePanels>
  );
}
