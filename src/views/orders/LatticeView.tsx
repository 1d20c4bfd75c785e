import type { ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import { domainAround } from '../../representations/closure.ts';
import { useFigure } from '../../store/figures.ts';
import { Lattice } from '../../ui/lattice/Lattice.tsx';
import { LatticePanel, LatticePanels } from '../../ui/lattice/LatticePanels.tsx';
import type { LatticeLayout } from '../../ui/lattice/layout.ts';
import type { Size } from '../../ui/useWidth.ts';
import { boundsOnLattice, shapeSentence } from '../common/latticeBounds.ts';
import { recipeOf } from '../common/recipe.ts';
import { rowActions, type Stage } from './actions.ts';
import { Extras } from './ClosureFigures.tsx';
import { editInputs } from './inputs.ts';
import { marksIn, type Row } from './rows.ts';
import { useRowMarks, type RowMarks } from './useRowMarks.ts';

interface LatticeViewProps {
  readonly stage: Stage;
  readonly size: Size;
  /** Leaves out the headers. */
  readonly isBare: boolean;
  /** Leaves out the captions and the buttons, as on a slide. */
  readonly isFixed: boolean;
}

interface ClosurePanelProps extends RowMarks, Omit<LatticeViewProps, 'size'> {
  readonly row: Row;
  readonly layout: LatticeLayout;
}

function ClosurePanel({ stage, row, layout, cursor, rings, isBare, isFixed }: ClosurePanelProps): ReactNode {
  const { title, representation, ordering, closure, markOf, nameOf } = row;
  const domain = stage.known.set && domainAround(ordering.universe, representation, stage.known.set);
  const bounds = boundsOnLattice(representation, ordering, domain);
  const actions = rowActions(stage, row);
  return (
    <LatticePanel
      label={`Closure in ${title}`}
      title={isBare ? undefined : title}
      note={nameOf(recipeOf(representation))}
      summary={
        closure && (
          <>
            keeps <b>{printCount(closure.size)}</b> · <Extras count={closure.extras} />
          </>
        )
      }
      caption={isFixed ? undefined : nameOf(shapeSentence(representation, ordering.universe, domain))}
    >
      <Lattice
        {...{ layout, ordering, markOf, cursor, rings }}
        {...bounds}
        label={title}
        actions={bounds.hasPath ? actions : { ...actions, onSweep: undefined }}
      />
    </LatticePanel>
  );
}

/** Set S on the universe's Hasse diagram, once for each of the two closures. */
export default function LatticeView({ size, ...props }: LatticeViewProps): ReactNode {
  const {
    stage: { scene, rows, known },
    isBare,
    isFixed,
  } = props;
  const marks = useRowMarks(rows);
  const figure = useFigure(
    isBare
      ? null
      : {
          picture: 'picture',
          title: 'The lattice',
          marks: marksIn(rows, known).filter((mark) => mark !== 'interval'),
        },
  );
  const instead = !isFixed && (
    <>
      Make the universe smaller, or see the same closures along their orders.{' '}
      <button
        type="button"
        onClick={() =>
          editInputs(scene, { layout: 'closures', rows: [...new Set(rows.map(({ name }) => name))] })
        }
      >
        Show the closures
      </button>
    </>
  );
  return (
    <LatticePanels
      universe={rows[0].ordering.universe}
      count={rows.length}
      size={size}
      hasCaptions={!isFixed}
      instead={instead}
      ref={figure}
    >
      {(layout) =>
        rows.map((row, i) => <ClosurePanel key={i} {...{ row, layout }} {...props} {...marks[i]} />)
      }
    </LatticePanels>
  );
}
