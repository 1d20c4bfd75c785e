import { writeChains, type Chain } from '../../formats/chains.ts';
import type { Cell, Line, TextFormat } from '../../formats/table.ts';
import { writeTable } from '../../formats/write.ts';
import { cardinality, variety, type Multiset } from '../../kernel/multiset.ts';
import { DEFINITION_1 } from '../../kernel/order.ts';
import { listOf, orderWords } from '../../kernel/phrases.ts';
import { printCount, printMultiset, printUniverse, printVector } from '../../kernel/print.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { valueNoun } from '../../ui/words.ts';
import type { Row } from './rows.ts';

/** How many neighbours an end or a bound keeps on each side, where an order is too long to list. */
const NEIGHBOURS = 3;

const ranksFrom = (first: bigint, count: number): bigint[] =>
  Array.from({ length: count }, (_, i) => first + BigInt(i));

function listedRanks({ ordering: { size }, closure }: Row, most: number): bigint[] {
  if (size <= most) return ranksFrom(0n, Number(size));
  const landmarks = [0n, ...(closure ? [closure.from, closure.to] : []), size - 1n];
  const near = landmarks.flatMap((rank) => ranksFrom(rank - BigInt(NEIGHBOURS), 2 * NEIGHBOURS + 1));
  return [...new Set(near)].filter((rank) => rank >= 0n && rank < size);
}

function chainOf(row: Row, most: number): Chain {
  const { ordering, representation, title, span, markOf, nameOf } = row;
  const { name } = ordering.order;
  const words = orderWords(ordering.order).join('-');
  const heading = hasDefinition(name) ? title : `${words[0].toUpperCase()}${words.slice(1)} (${title})`;
  return {
    title: isOneOrder(representation) ? heading : `${title}, along ${nameOf(name)}`,
    isInterval: span !== null,
    symbol: name === DEFINITION_1.name || hasDefinition(name) ? '' : name.toLowerCase(),
    links: listedRanks(row, most).map((rank) => {
      const multiset = ordering.unrank(rank);
      const { state } = markOf({ multiset, rank });
      const text = printMultiset(multiset, ordering.universe);
      return { rank, text, state: state === 'member' || state === 'extra' ? state : 'outside' };
    }),
  };
}

/** ", where Total is order(…)", so that a table can be read without the page. */
function definitionsIn(rows: readonly Row[]): string {
  const [{ nameOf }] = rows;
  const names = new Set(rows.flatMap(({ representation }) => representation.orders.map(({ name }) => name)));
  const named = [...names].filter((name) => hasDefinition(name) && nameOf(name) !== name);
  return named.length > 0 ? `, where ${listOf(named.map((name) => `${nameOf(name)} is ${name}`))}` : '';
}

/** The paper's Table 1, for any universe and orders. */
export function writeOrders(rows: readonly Row[], most: number, format: TextFormat): string {
  const universe = printUniverse(rows[0].ordering.universe);
  const title = `The ${rows.length > 1 ? 'orderings' : 'ordering'} of the ${valueNoun(rows[0].ordering.universe)}s of U = ${universe}${definitionsIn(rows)}`;
  return writeChains({ title, chains: rows.map((row) => chainOf(row, most)) }, format);
}

interface RankListing {
  readonly sorted: Row;
  readonly descending: boolean;
  readonly rows: readonly Row[];
}

const cells = (...texts: readonly (string | number)[]): Cell[] => texts.map((text) => ({ text: `${text}` }));

function rankLine(multiset: Multiset, rows: readonly Row[]): Line {
  const ranks = rows.map(({ ordering }) => ordering.rank(multiset));
  const states = rows.map(({ markOf }, i) => markOf({ multiset, rank: ranks[i] }).state);
  const isMember = states[0] === 'member';
  return [
    { text: printMultiset(multiset, rows[0].ordering.universe), strong: isMember },
    ...cells(printVector(multiset), cardinality(multiset), variety(multiset), isMember ? 'yes' : 'no'),
    ...ranks.map((rank, i) => ({
      text: `${states[i] === 'extra' ? '†' : ''}${printCount(rank)}`,
      value: String(rank),
    })),
  ];
}

/** Every page of the table of ranks, in its present sort. */
export async function writeRanks(
  { sorted: { ordering }, descending, rows }: RankListing,
  most: number,
  format: TextFormat,
): Promise<string> {
  const { size, universe } = ordering;
  const body: Line[] = [];
  for (const rank of ranksFrom(0n, Math.min(most, Number(size)))) {
    body.push(rankLine(ordering.unrank(descending ? size - 1n - rank : rank), rows));
    // Ranking is slow in the largest universes, so the page gets a turn now and then.
    if (body.length % 50 === 0) await new Promise((resume) => setTimeout(resume));
  }
  const total = (text: string, key: 'size' | 'extras'): Line => [
    { text, span: 5 },
    ...cells(...rows.map(({ closure }) => (closure ? printCount(closure[key]) : ''))),
  ];
  const cut = size > most ? ` These are the first ${printCount(most)} of ${printCount(size)} rows.` : '';
  const table = {
    title: `Ranks in each order, for U = ${printUniverse(universe)}${definitionsIn(rows)}`,
    note: `Members of S are in bold, and † marks an extra value of a closure.${cut}`,
    head: [cells('Multiset', 'Vector', 'Length', 'Variety', 'In S', ...rows.map(({ title }) => title))],
    body,
    foot: rows[0].closure ? [total('Size of the closure', 'size'), total('Extra values', 'extras')] : [],
  };
  return writeTable(table, format);
}
