import type { ReactNode } from 'react';
import { spellUniverse } from '../../kernel/spelling.ts';
import { respell } from '../../language/respell.ts';
import { useFigure } from '../../store/figures.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import type { Size } from '../../ui/useWidth.ts';
import { MARKS } from '../common/marks.tsx';
import type { Mark } from '../common/view.ts';
import { ClosureStrips, hasExtras, type SetInTwoOrders } from './ClosureStrips.tsx';
import { openSet } from './inputs.ts';
import styles from './SetCards.module.css';

export const SET_LEGEND: readonly Mark[] = [
  { ...MARKS.member, meaning: 'in the set' },
  { ...MARKS.extra, meaning: 'extra value', definition: 'within the bounds, but not in the set' },
  { ...MARKS.interval, meaning: 'its closure' },
];

/** A set under a title, or else a remark on why there is none. */
export interface Card {
  readonly title: string;
  readonly remark?: string;
  readonly set?: SetInTwoOrders;
}

interface SetCardProps {
  /** The id of the picture that it is part of. */
  readonly picture: string;
  readonly card: Card;
  readonly size: Size;
  readonly marks: readonly string[];
}

function SetCard({ picture, card: { title: heading, remark, set }, size, marks }: SetCardProps): ReactNode {
  const [scene, nameOf] = [useScene(), useNameOf()];
  const title = nameOf(heading);
  const ref = useFigure(
    set ? { picture, title, marks, facts: [`U = ${spellUniverse(set.universe)}`] } : null,
  );
  return (
    <section ref={ref} className={styles.card} aria-label={title}>
      <header>
        <Sentence>
          <b>{`${title}${set ? ':' : '.'}`}</b>{' '}
          {set && (
            <span className={styles.set} translate="no">
              {respell(set.text, set.universe)}
            </span>
          )}
          {remark && <span className={styles.remark}> {nameOf(remark)}</span>}
        </Sentence>
        {set && !Number.isFinite(size.height) && (
          <button
            type="button"
            className="link controls"
            onClick={() => openSet(scene, set.universe, set.text, [set.a, set.b])}
          >
            Open in Orders
          </button>
        )}
      </header>
      {set && <ClosureStrips {...set} {...size} nameOf={nameOf} />}
    </section>
  );
}

/** A line of a card's heading, and the width of a letter in it, in drawing units. */
const [LINE, LETTER] = [23, 8.6];

/** Some sets, one above the other, each drawn in two orders. */
export function SetCards({
  cards,
  size,
  picture,
}: Pick<SetCardProps, 'picture' | 'size'> & { readonly cards: readonly Card[] }): ReactNode {
  const nameOf = useNameOf();
  const sets = cards.flatMap(({ set }) => set ?? []);
  const headings = cards.reduce((total, { title, remark = '', set }) => {
    const letters = nameOf(`${title} ${set?.text ?? ''} ${remark}`).length;
    return total + LINE * Math.ceil((letters * LETTER) / size.width) + 10;
  }, 0);
  const each = { width: size.width, height: (size.height - headings) / Math.max(1, sets.length) };
  const marks = ['member', 'interval', ...(sets.some(hasExtras) ? ['extra'] : [])];
  return (
    <div className={styles.cards}>
      {cards.map((card) => (
        <SetCard key={card.title} {...{ picture, card, marks }} size={each} />
      ))}
    </div>
  );
}
