import { useState, type ReactNode } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { sharedOrdering } from '../../../store/universe.ts';
import { Lattice } from '../../../ui/lattice/Lattice.tsx';
import { LatticePanel, LatticePanels } from '../../../ui/lattice/LatticePanels.tsx';
import type { LatticeLayout } from '../../../ui/lattice/layout.ts';
import { valuesIn } from '../../../ui/timeline/values.ts';
import { plural } from '../../../ui/words.ts';
import { boundsOnLattice, shapeSentence } from '../../common/latticeBounds.ts';
import { isWipedOut, statusOf } from '../moment.ts';
import type { DomainsProps } from './Domains.tsx';
import { STATUS_MARKS, type RowProps } from './row.ts';

interface DomainLatticeProps extends RowProps {
  readonly layout: LatticeLayout;
  /** Null if there is to be no caption. */
  readonly nameOf: ((text: string) => string) | null;
}

function DomainLattice({
  moment,
  variable,
  label,
  asked,
  layout,
  nameOf,
  onPick,
}: DomainLatticeProps): ReactNode {
  const { universe } = moment.model;
  const { representation } = moment.trace;
  const ordering = sharedOrdering(universe, representation.inUse);
  const domain = isWipedOut(moment, variable) ? null : moment.domains[variable];
  const statuses = valuesIn(ordering, { first: 0n, count: Number(ordering.size) }).map(({ multiset }) =>
    statusOf(moment, variable, multiset),
  );
  const kept = statuses.filter((status) => STATUS_MARKS[status].selected).length;
  const pruned = statuses.filter((status) => status === 'pruned').length;

  const [moved, setCursor] = useState<bigint | null>(null);
  const cursor = moved !== null && moved < ordering.size ? moved : asked && ordering.rank(asked);
  const pick = (rank: bigint): void => {
    setCursor(rank);
    onPick(ordering.unrank(rank));
  };
  return (
    <LatticePanel
      label={`Domain of ${label}`}
      title={label}
      summary={
        <>
          {pruned > 0 && `${pruned} pruned by this step · `}
          <b>{kept}</b> of {printCount(ordering.size)} {plural(ordering.size, 'value')}
        </>
      }
      caption={nameOf?.(
        domain
          ? shapeSentence(representation, universe, domain)
          : 'No value is left: the domain is wiped out.',
      )}
    >
      <Lattice
        {...{ layout, label, ordering, cursor }}
        {...boundsOnLattice(representation, ordering, domain)}
        markOf={({ rank }) => STATUS_MARKS[statuses[Number(rank)]]}
        rings={cursor === null ? [] : [{ rank: cursor }]}
        actions={{ onPick: pick, onMove: setCursor }}
      />
    </LatticePanel>
  );
}

interface DomainLatticesProps extends Pick<
  DomainsProps,
  'moments' | 'size' | 'fills' | 'asked' | 'onPick' | 'ref'
> {
  readonly variable: number;
  readonly nameOf: (text: string) => string;
  /** What to say if the universe is too large to draw. */
  readonly instead: ReactNode;
}

/** One variable's domain on the universe's Hasse diagram, under each representation. */
export default function DomainLattices(props: DomainLatticesProps): ReactNode {
  const { moments, variable, size, fills, asked, instead, ref, nameOf, onPick } = props;
  const { universe, variables } = moments[0].model;
  return (
    <LatticePanels {...{ universe, size, instead, ref }} count={moments.length} hasCaptions={!fills}>
      {(layout) =>
        moments.map((moment, side) => (
          <DomainLattice
            key={side}
            {...{ moment, variable, layout }}
            label={`${variables[variable]} in ${nameOf(moment.trace.representation.name)}`}
            nameOf={fills ? null : nameOf}
            asked={asked?.side === side && asked.variable === variable ? asked.value : null}
            onPick={(value) => onPick?.({ side: side as 0 | 1, variable, value })}
          />
        ))
      }
    </LatticePanels>
  );
}
