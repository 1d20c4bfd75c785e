import { isSetUniverse, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { DEFINITION_1 } from '../../kernel/order.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { distinctOrders } from '../../kernel/sets.ts';
import { canRank } from '../../kernel/table.ts';
import { suits } from '../../language/order.ts';
import { domainHas, type Domain } from '../../representations/domain.ts';
import type { ClosureAlong } from '../../representations/extras.ts';
import type { Representation } from '../../representations/representation.ts';
import { MOST_ROWS } from '../../scenario/orders.ts';
import type { ScatteredClosure } from '../../store/closures.ts';
import type { Scene } from '../../store/scene.ts';
import type { KnownSet } from '../../store/set.ts';
import { sharedOrdering } from '../../store/universe.ts';
import type { Mark } from '../../ui/timeline/useListbox.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import { editInputs } from './inputs.ts';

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
  /** Puts the user's names in place of the definitions in a text. */
  readonly nameOf: (text: string) => string;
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
  nameOf: Row['nameOf'],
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
  return { name, title: nameOf(name), nameOf, representation, ordering, closure, span, markOf };
}

/** The named orders that can rank a universe. On sets, those that list it alike are offered once. */
export function offeredRows(universe: Universe): readonly string[] {
  return distinctOrders(universe)
    .filter((order) => canRank(universe, order))
    .map(({ name }) => name);
}

/** Length-lex is an order of sets, and an order of one's own may not suit a universe. */
function canShow(universe: Universe, name: string): boolean {
  return name === DEFINITION_1.name ? isSetUniverse(universe) : suits(name, universe);
}

export function shownRows(universe: Universe, chosen: readonly string[]): readonly string[] {
  const shown = chosen.filter((name) => canShow(universe, name));
  return shown.length > 0 ? shown : ['LL'];
}

/** Sets the rows that are shown. Those that do not suit the universe stay in the scenario, to come back later. */
export function setRows(scene: Scene, universe: Universe, shown: readonly string[]): void {
  const setAside = scene.scenario.orders.rows.filter((name) => !canShow(universe, name));
  editInputs(scene, { rows: [...new Set([...shown, ...setAside])].slice(0, MOST_ROWS) });
}

/** Moves a row to a place among those that are shown. */
export function moveRow(scene: Scene, universe: Universe, name: string, index: number): void {
  const shown = shownRows(universe, scene.scenario.orders.rows);
  if (shown.includes(name))
    setRows(scene, universe, shown.filter((other) => other !== name).toSpliced(index, 0, name));
}

/** The ids of the legend's marks that some rows have. */
export function marksIn(rows: readonly Row[], { set, description, fitting }: KnownSet): string[] {
  return Object.entries({
    member: description ? set?.size !== 0n : fitting.length > 0,
    extra: rows.some(({ closure }) => closure?.extras),
    interval: rows.some(({ span }) => span),
  }).flatMap(([id, isPresent]) => (isPresent ? [id] : []));
}
