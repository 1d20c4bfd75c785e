import { wholeBox } from '../../kernel/box.ts';
import { isEqual, universeSize, type Multiset, type Universe } from '../../kernel/multiset.ts';
import { compare, ORDERS } from '../../kernel/order.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { forEachInBox } from '../../kernel/walk.ts';
import { memberName, printSet } from '../../language/set.ts';
import type { Condition } from '../../language/syntax.ts';
import { intervalRule, membershipTest } from '../../representations/set.ts';
import type { KnownSet } from '../../store/set.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';

/** A rule with more members than this stays a rule, since its list would fill the field and the link. */
const MOST_LISTED = 40;
const MOST_SEARCHED = 20_000;

function membersOf(
  universe: Universe,
  { description, fitting, set, has }: KnownSet,
): readonly Multiset[] | null {
  if (!description) return fitting;
  if (description.kind === 'list') return description.members;
  if (!set || set.size > MOST_LISTED || (!set.boxes && universeSize(universe) > MOST_SEARCHED)) return null;
  const members: Multiset[] = [];
  for (const box of set.boxes ?? [wholeBox(universe)])
    forEachInBox(box, (m) => has(m) && members.push([...m]));
  return members.sort((a, b) => compare(ORDERS.LL, a, b));
}

function exception(operator: '=' | '≠', value: Multiset): Condition {
  return {
    kind: 'inclusion',
    operator,
    left: { kind: 'variable', index: 0 },
    right: { kind: 'constant', value },
  };
}

function join(kind: 'and' | 'or', operands: readonly Condition[]): Condition {
  return operands.length === 1 ? operands[0] : { kind, operands };
}

/** Splits a rule's trailing "or x = …", or "and x ≠ …", terms from the rest of it. */
function splitTrailingTerms(rule: Condition, kind: 'and' | 'or'): [rest: Condition, named: Multiset[]] {
  const rest = rule.kind === kind ? [...rule.operands] : [rule];
  const named: Multiset[] = [];
  for (let last = rest.at(-1)!; rest.length > 1; rest.pop(), last = rest.at(-1)!) {
    if (last.kind !== 'inclusion' || last.operator !== (kind === 'or' ? '=' : '≠')) break;
    if (last.left.kind !== 'variable' || last.right.kind !== 'constant') break;
    named.unshift(last.right.value);
  }
  return [join(kind, rest), named];
}

function withException(universe: Universe, rule: Condition, multiset: Multiset, wanted: boolean): Condition {
  const [narrowed, added] = splitTrailingTerms(rule, 'or');
  const [base, removed] = splitTrailingTerms(narrowed, 'and');
  const needed = membershipTest(universe, base)(multiset) !== wanted;
  const exceptions = (named: readonly Multiset[], operator: '=' | '≠'): Condition[] =>
    [
      ...named.filter((other) => !isEqual(other, multiset)),
      ...(needed && wanted === (operator === '=') ? [multiset] : []),
    ].map((value) => exception(operator, value));
  const kept = join('and', [...(base.kind === 'and' ? base.operands : [base]), ...exceptions(removed, '≠')]);
  return join('or', [kept, ...exceptions(added, '=')]);
}

/** The text of S with one multiset put in or taken out. */
export function toggled(universe: Universe, known: KnownSet, multiset: Multiset): string {
  const { description } = known;
  const wanted = !known.has(multiset);
  const listed = membersOf(universe, known);
  if (listed || !description || description.kind === 'list') {
    const others = (listed ?? []).filter((member) => !isEqual(member, multiset));
    return printSet({ kind: 'list', members: wanted ? [...others, multiset] : others }, universe);
  }
  const [member, rule] =
    description.kind === 'rule'
      ? [description.member, description.condition]
      : [memberName(universe), intervalRule(description.order, description.interval)];
  return printSet(
    { kind: 'rule', member, condition: withException(universe, rule, multiset, wanted) },
    universe,
  );
}

export function intervalText({ universe, order, unrank }: Ordering, { from, to }: RankSpan): string {
  return printSet(
    { kind: 'interval', order, interval: { lower: unrank(from), upper: unrank(to) } },
    universe,
  );
}
