import { universeSize, type Multiset } from '../../../kernel/multiset.ts';
import { forEachInBox } from '../../../kernel/walk.ts';
import { domainBoxes, integerDomain, wholeDomain, type Domain } from '../../../representations/domain.ts';
import { isOneOrder } from '../../../representations/representation.ts';
import { INTEGER_MEASURE, measuresOf } from '../../measures.ts';
import { sizeCounter } from '../../sizes.ts';
import { Usage, type Context } from '../context.ts';
import { Numbering } from '../memo.ts';
import { valuesByRank } from '../sorted.ts';
import { Values } from './values.ts';

/**
 * For each domain, a list that has its values, or null if they are too many. The multisets share one list and
 * the integers another. So a search pays for what its constraints leave, and not for the universe.
 */
export function listValues(context: Context, domains: readonly Domain[], most: number): (Values | null)[] {
  const { universe, representation } = context;
  const [integers, multisets] = [true, undefined].map((isInteger) =>
    listTogether(
      context,
      domains.filter((domain) => domain.isInteger === isInteger),
      most,
    ),
  );
  const measures = measuresOf(representation, universe.counts.length);
  const ofIntegers = new Values(
    universe,
    integerDomain(-Infinity, Infinity),
    [INTEGER_MEASURE],
    integers.vectors,
  );
  // The empty universe gives subset bounds no measure to rank by.
  const ofMultisets =
    universe.counts.length > 0
      ? new Values(universe, wholeDomain(universe, representation), measures, multisets.vectors)
      : null;
  return domains.map((domain) => {
    const [{ listed }, values] = domain.isInteger ? [integers, ofIntegers] : [multisets, ofMultisets];
    return listed.has(JSON.stringify(domain)) ? values : null;
  });
}

/** The distinct values of as many domains of one kind as fit, smallest first, and those domains as text. */
function listTogether(
  context: Context,
  domains: readonly Domain[],
  most: number,
): { vectors: Multiset[]; listed: Set<string> } {
  const { universe, representation, tuning } = context;
  const room = Math.min(most, tuning.mostRanked ?? Infinity);
  const count = sizeCounter(universe, representation);
  const sizeOf = (domain: Domain): number | bigint | null =>
    (isOneOrder(representation) ? null : valuesByRank(context, domain)?.length) ?? count(domain);
  const candidates = [...new Map(domains.map((domain) => [JSON.stringify(domain), domain]))]
    .map(([key, domain]) => ({ key, domain, size: Number(sizeOf(domain) ?? Infinity) }))
    .sort((a, b) => a.size - b.size);
  const vectors: Multiset[] = [];
  const seen = new Numbering(domains.at(0)?.box.most.length ?? 0, new Usage());
  const add = (vector: Multiset): unknown => seen.add(vector) === vectors.length && vectors.push([...vector]);
  const listed = new Set<string>();
  for (const { key, domain, size } of candidates) {
    if (vectors.length + size > room && (domain.isInteger || universeSize(universe) > room)) break;
    const byRank = valuesByRank(context, domain);
    if (byRank) byRank.forEach(add);
    else if (domain.isInteger) for (let n = domain.box.least[0]; n <= domain.box.most[0]; n++) add([n]);
    else for (const box of domainBoxes(universe, representation, domain)) forEachInBox(box, add);
    listed.add(key);
  }
  return { vectors, listed };
}
