import { isSetUniverse, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { DEFINITION_1, ORDER_NAMES, ORDERS } from '../../kernel/order.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { canRank } from '../../kernel/table.ts';
import { suits } from '../../language/order.ts';
import { domainHas, type Domain } from '../../representations/domain.ts';
import type { ClosureAlong } from '../../representations/extras.ts';
import { isOneOrder, type Representation } from '../../representations/representation.ts';
import { MOST_ROWS } from '../../scenario/orders.ts';
import type { ScatteredClosure } from '../../store/closures.ts';
import type { KnownSet } from '../../store/set.ts';
import { sharedOrdering } from '../../store/universe.ts';
import type { Mark } from '../../ui/timeline/useListbox.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import { orderTitle } from '../../ui/words.ts';
import { currentScene, editScene } from './inputs.ts';

interface RowClosure extends ClosureAlong, RankSpan {
  readonly size: bigint;
  /** How many of its values are not in S. */
  readonly extras: bigint;
  /** Its bounds, where they are not simply its first and last values. */
  readonly domain?: Domain;
}

/** One representation, laid out along an order, with the closure of S in it. */
export interface Row {
  readonly name: string;
  readonly title: string;
  readonly representation: Representation;
  readonly ordering: Ordering;
  /** Null if S is empty, or while either is being counted. */
  readonly closure: RowClosure | null;
  /** The closure, if it is an interval and so can be framed. */
  readonly span: RankSpan | null;
  readonly markOf: (value: { readonly multiset: Multiset; readonly rank: bigint }) => Mark;
}

function closureIn(ordering: Ordering, { set }: KnownSet, scattered?: ScatteredClosure): RowClosure | null {
  const ends = scattered ? scattered.extent : set?.interval(ordering.order);
  if (!set || !ends) return null;
  const [from, to] = [ordering.rank(ends.lower), ordering.rank(ends.upper)];
  const size = scattered?.extent?.size ?? to - from + 1n;
  const bounds = scattered && {
    domain: scattered.domain,
    within: { representation: scattered.representation, domain: scattered.domain },
  };
  return { ...ends, ...bounds, from, to, size, extras: size - set.size };
}

export function rowOf(
  universe: Universe,
  representation: Representation,
  known: KnownSet,
  scattered?: ScatteredClosure,
): Row {
  const { name, inUse } = representation;
  const ordering = sharedOrdering(universe, inUse);
  const closure = closureIn(ordering, known, scattered);
  const span = scattered ? null : closure;
  const markOf: Row['markOf'] = ({ multiset, rank }) => {
    if (known.has(multiset)) return { state: 'member', selected: true };
    const kept = scattered
      ? domainHas(representation, scattered.domain, multiset)
      : span !== null && span.from <= rank && rank <= span.to;
    return kept
      ? { state: 'extra', selected: false, remark: 'extra value' }
      : { state: 'plain', selected: false };
  };
  const title = isOneOrder(representation) ? orderTitle(inUse) : name;
  return { name, title, representation, ordering, closure, span, markOf };
}

/**
 * The rows that can be chosen. Definition 1 needs a universe of sets, and any
 * order must be able to rank the universe.
 */
export function offeredRows(universe: Universe): readonly string[] {
  const names = ORDER_NAMES.filter((name) => canRank(universe, ORDERS[name]));
  return isSetUniverse(universe) ? [...names, DEFINITION_1.name] : names;
}

export function shownRows(universe: Universe, chosen: readonly string[]): readonly string[] {
  const shown = chosen.filter((name) =>
    name === DEFINITION_1.name ? isSetUniverse(universe) : suits(name, universe),
  );
  return shown.length > 0 ? shown : ['LL'];
}

/** Sets the rows that are shown. Those that do not suit the universe stay in the scene, to come back later. */
export function setRows(universe: Universe, shown: readonly string[]): void {
  const setAside = currentScene().rows.filter((name) => !suits(name, universe));
  editScene({ rows: [...new Set([...shown, ...setAside])].slice(0, MOST_ROWS) });
}
