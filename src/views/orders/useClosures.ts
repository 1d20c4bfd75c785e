import { useMemo, useState } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { splitLinked } from '../../language/orderText.ts';
import { parseRepresentation } from '../../representations/representation.ts';
import { reveal, useAsking, useIsClosureHidden } from '../../store/asking.ts';
import { useClicker } from '../../store/clicker.ts';
import { useScatteredClosures } from '../../store/closures.ts';
import { useClosableSet } from '../../store/intervals.ts';
import { isSettled, type JobHandle } from '../../store/job.ts';
import { useNameOf, useOwnOrders } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { useSet, type KnownSet } from '../../store/set.ts';
import { useSorted } from '../../store/sorted.ts';
import { useUniverse } from '../../store/universe.ts';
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
function useRows(universe: Universe, known: KnownSet): Rows {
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
      representations.map((each) =>
        rowOf(
          universe,
          each,
          { ...known, set: ready.includes(each) ? set : null },
          nameOf,
          scattered.get(each.name),
        ),
      ),
    [universe, representations, known, set, ready, scattered, nameOf],
  );
  return { rows, sorting, counting: isSettled(listing) ? counting : listing };
}

export interface Closures extends Rows {
  readonly universe: Universe;
  /** S, which stays uncounted while the audience is being asked for its closure. */
  readonly known: KnownSet;
  readonly counted: KnownSet;
  readonly census: JobHandle<unknown>;
  readonly isBusy: boolean;
}

/** All that the page or a picture of Orders draws. While the lecturer is asking, the clicker reveals the closures. */
export function useClosures(): Closures {
  const [scene, universe] = [useScene(), useUniverse()];
  const [counted, census] = useSet();
  const [asking, isClosureHidden] = [useAsking(), useIsClosureHidden()];
  const known = useMemo(
    () => (isClosureHidden ? { ...counted, set: null } : counted),
    [counted, isClosureHidden],
  );
  useClicker(
    (direction) => {
      const turns = asking && isClosureHidden === direction > 0;
      if (turns) reveal(scene, direction > 0);
      return turns;
    },
    asking && isClosureHidden ? 'reveal' : null,
  );
  const { rows, sorting, counting } = useRows(universe, known);
  const isBusy = [census, sorting, counting].some(({ status }) => status === 'running');
  return { universe, known, counted, census, rows, sorting, counting, isBusy };
}
