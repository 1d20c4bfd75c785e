import { boxBetween, joinBoxes, tightenBox, wholeBox, type Box } from '../kernel/box.ts';
import { countBox, countBoxes } from '../kernel/counting.ts';
import { intervalAround, intervalAroundBoxes, type Interval } from '../kernel/interval.ts';
import { cardinality, variety, type Multiset, type Universe } from '../kernel/multiset.ts';
import { compare, NAMED_ORDERS, PLAIN_COLEX, PLAIN_LEX, type Order } from '../kernel/order.ts';
import { forEachInBox } from '../kernel/walk.ts';
import { compileCondition } from '../language/evaluate.ts';
import type { Condition } from '../language/syntax.ts';
import { Splitter } from './split.ts';

/** All that any closure needs to know of a set, as plain data that a worker can send. */
export interface Census {
  readonly size: bigint;
  /** Members, among them the first and the last in every order. */
  readonly corners: readonly Multiset[];
  /** The least box around the members. */
  readonly hull: Box | null;
}

export type OnProgress = (done: number, total: number) => void;

const PROGRESS_EVERY = 1 << 15;

export function hullOfBoxes(boxes: readonly Box[]): Box | null {
  return boxes.length === 0 ? null : boxes.map(tightenBox).reduce(joinBoxes);
}

function cornersOf(intervalIn: (order: Order) => Interval | null): Multiset[] {
  return [...NAMED_ORDERS, PLAIN_LEX, PLAIN_COLEX]
    .map(intervalIn)
    .flatMap((ends) => (ends ? [ends.lower, ends.upper] : []));
}

/** Within one length and variety every order is plain lex or colex, so four members of each are enough. */
export class CornerKeeper {
  private readonly bands = new Map<number, Multiset[]>();
  private readonly least: number[];
  private readonly most: number[];
  private members = 0;

  constructor({ counts }: Universe) {
    this.least = [...counts];
    this.most = counts.map(() => 0);
  }

  add(member: Multiset): void {
    this.members++;
    member.forEach((count, i) => {
      if (count < this.least[i]) this.least[i] = count;
      if (count > this.most[i]) this.most[i] = count;
    });
    const band = cardinality(member) * (member.length + 1) + variety(member);
    const ends = this.bands.get(band);
    if (!ends) return void this.bands.set(band, Array<Multiset>(4).fill([...member]));
    if (compare(PLAIN_LEX, member, ends[0]) < 0) ends[0] = member.slice();
    if (compare(PLAIN_LEX, member, ends[1]) > 0) ends[1] = member.slice();
    if (compare(PLAIN_COLEX, member, ends[2]) < 0) ends[2] = member.slice();
    if (compare(PLAIN_COLEX, member, ends[3]) > 0) ends[3] = member.slice();
  }

  census(): Census {
    const kept = [...this.bands.values()].flat();
    const keys = kept.length > 0 && kept.map((member) => boxBetween(member, member)).reduce(joinBoxes);
    return {
      size: BigInt(this.members),
      corners: cornersOf((order) => intervalAround(order, kept)),
      hull: keys ? { ...keys, least: this.least, most: this.most } : null,
    };
  }
}

export function censusOfList(universe: Universe, members: readonly Multiset[]): Census {
  const keeper = new CornerKeeper(universe);
  for (const member of members) keeper.add(member);
  return keeper.census();
}

function conjunctsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'and' ? condition.operands.flatMap(conjunctsOf) : [condition];
}

/** What has to be listed for a rule, once its plain bounds have cut that down. */
export function candidatesFor(universe: Universe, rule: Condition, inUse: Order): readonly Box[] {
  const splitter = new Splitter(universe, inUse);
  return conjunctsOf(rule).reduce<readonly Box[]>(
    (boxes, conjunct) => splitter.split(conjunct, boxes)?.yes ?? boxes,
    [wholeBox(universe)],
  );
}

function enumerate(universe: Universe, rule: Condition, inUse: Order, onProgress?: OnProgress): Census {
  const candidates = candidatesFor(universe, rule, inUse);
  const total = countBoxes(candidates);
  const holds = compileCondition(rule, universe, inUse);
  const keeper = new CornerKeeper(universe);
  const values: Multiset[] = [];
  let done = 0;
  for (const box of candidates) {
    forEachInBox(box, (multiset) => {
      if (done++ % PROGRESS_EVERY === 0) onProgress?.(done - 1, Number(total));
      values[0] = multiset;
      if (holds(values)) keeper.add(multiset);
    });
  }
  return keeper.census();
}

/** Counts a rule's members, by boxes if it has them and one by one if not. Either may take seconds. */
export function takeCensus(
  universe: Universe,
  rule: Condition,
  inUse: Order,
  onProgress?: OnProgress,
): Census {
  const boxes = new Splitter(universe, inUse).split(rule)?.yes;
  if (!boxes) return enumerate(universe, rule, inUse, onProgress);
  let size = 0n;
  boxes.forEach((box, i) => {
    onProgress?.(i, boxes.length);
    size += countBox(box);
  });
  return { size, corners: cornersOf((order) => intervalAroundBoxes(order, boxes)), hull: hullOfBoxes(boxes) };
}
