import { useMemo, useState } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { splitLinked } from '../../language/orderText.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { useScatteredClosures } from '../../store/closures.ts';
import { useClosableSet } from '../../store/intervals.ts';
import { isSettled, type JobHandle } from '../../store/job.ts';
import { useNameOf, useOwnOrders } from '../../store/ownOrders.ts';
import type { KnownSet } from '../../store/set.ts';
import { useSorted } from '../../store/sorted.ts';
import { offeredRows, rowOf, shownRows, type Row } from './rows.ts';
import { useInput } from './inputs.ts';

/** The representations that the present layout asks for, whether or not they suit the universe. */
export function useChosen(): readonly string[] {
  const [layout, rows] = [useInput('layout'), useInput('rows')];
  const [lattice, square] = [useInput('lattice'), useInput('square')];
  if (layout === 'density' && square !== null) return [...splitLinked(square), square];
  return layout === 'lattice' ? lattice.filter((name) => name !== null) : rows;
}

interface Rows {
  readonly rows: readonly Row[];
  readonly sorting: JobHandle<unknown>;
  readonly counting: JobHandle<unknown>;
}

/** The rows to draw, and the jobs that they wait for. While a new order is being sorted, the last rows stay. */
export function useRows(universe: Universe, known: KnownSet): Rows {
  const [chosen, own, isTable] = [useChosen(), useOwnOrders(universe), useInput('layout') === 'table'];
  const wanted = [...(isTable ? [...offeredRows(universe), ...own] : []), ...shownRows(universe, chosen)];
  const [names, sorting] = useSorted(universe, [...new Set(wanted)]);
  const representations = useMemo(
    () => (names.length > 0 ? names : ['LL']).map((name) => parseRepresentation(name, universe)),
    [universe, names],
  );

  // The last rows keep their titles too, though the user's list no longer has their definitions.
  const latest = useNameOf();
  const [{ nameOf }, setNaming] = useState({ nameOf: latest });
  if (nameOf !== latest && isSettled(sorting)) setNaming({ nameOf: latest });

  const [{ set, ready }, listing] = useClosableSet(known, representations);
  const [scattered, counting] = useScatteredClosures(universe, ready, set);
  const rows = useMemo(
    () =>
      representations
        .map((each) =>
          rowOf(
            universe,
            each,
            { ...known, set: ready.includes(each) ? set : null },
            scattered.get(each.name),
          ),
        )
        .map((row) => ({ ...row, title: nameOf(row.title) })),
    [universe, representations, known, set, ready, scattered, nameOf],
  );
  return { rows, sorting, counting: isSettled(listing) ? counting : listing };
}
