import { isOneOrder } from '../../representations/representation.ts';
import type { KnownSet } from '../../store/set.ts';
import { countText, plural, valueNoun } from '../../ui/words.ts';
import type { Row } from './rows.ts';

const WORDS = 'none one two three four five six seven eight nine ten eleven twelve'.split(' ');

const inWords = (count: number): string => WORDS[count] ?? String(count);
const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** What the picture shows, in a sentence that needs no order's name. */
export function headlineOf(rows: readonly Row[], { set }: KnownSet): string {
  const { size, universe } = rows[0].ordering;
  const values = `${countText(size)} ${plural(size, valueNoun(universe))}`;
  const areOrders = rows.every(({ representation }) => isOneOrder(representation));
  const ways = `${inWords(rows.length)} ${plural(rows.length, 'way')} to ${areOrders ? `sort ${values}` : `put bounds on ${values}`}`;
  if (!set || set.size < 2n || rows.some(({ closure }) => !closure)) return `${capitalised(ways)}.`;

  const members = `the ${countText(set.size)} in S`;
  const keeping = areOrders ? `${members} side by side` : `only ${members}`;
  const exact = rows.filter(({ closure }) => closure!.extras === 0n).length;
  if (rows.length === 1) {
    const { extras } = rows[0].closure!;
    const others = `${countText(extras)} ${plural(extras, 'other')}`;
    const result = exact
      ? `keeps ${keeping}`
      : areOrders
        ? `puts ${others} among ${members}`
        : `keeps ${others} with ${members}`;
    return `This ${ways.replace('one ', '')} ${result}.`;
  }
  const subject = exact === rows.length ? 'each keeps' : `${inWords(exact)} ${exact > 1 ? 'keep' : 'keeps'}`;
  return `Of ${ways}, ${subject} ${keeping}.`;
}
