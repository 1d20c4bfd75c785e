import type { CSSProperties, ReactNode } from 'react';
import { cardinality, type Multiset, type Universe } from '../../../kernel/multiset.ts';
import { printCount, printMultiset } from '../../../kernel/print.ts';
import { useFigure } from '../../../store/figures.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { counted } from '../../../ui/words.ts';
import { colourOf } from './Copies.tsx';
import type { Plan } from './plan.ts';
import styles from './plates.module.css';

/** A plate with more slots than this shows each design once, with its number of slots. */
const MOST_SLOTS = 16;

function Plate({ slots, universe }: { readonly slots: Multiset; readonly universe: Universe }): ReactNode {
  const singly = cardinality(slots) <= MOST_SLOTS;
  const cells = slots.flatMap((count, element) =>
    Array.from({ length: singly ? count : Math.sign(count) }, (_, copy) => (
      <span key={`${element} ${copy}`} style={colourOf(element)}>
        {universe.elements[element]}
        {!singly && count > 1 && ` ×${count}`}
      </span>
    )),
  );
  const across = Math.max(1, Math.min(4, Math.ceil(Math.sqrt(cells.length))));
  return (
    <div
      className={styles.plate}
      role="img"
      aria-label={printMultiset(slots, universe)}
      translate="no"
      style={{ '--across': across } as CSSProperties}
    >
      {cells.length > 0 ? cells : '∅'}
    </div>
  );
}

const percentage = (part: number, whole: number): string =>
  `${(100 * Math.max(0, part)) / Math.max(1, whole)}%`;

/** A bar for each design: solid as far as its demand, and hollow for the surplus. */
function Production({
  designs,
  universe,
}: Pick<Plan, 'designs'> & { readonly universe: Universe }): ReactNode {
  const figure = useFigure({ picture: 'solution', title: 'Production against demand' });
  const most = Math.max(...designs.map(({ printed }) => printed));
  return (
    <table ref={figure} className={styles.production} aria-label="Production against demand">
      <thead>
        <tr>
          <th scope="col">Design</th>
          <td />
          <th scope="col">Printed</th>
          <th scope="col">Demand</th>
          <th scope="col">Surplus</th>
        </tr>
      </thead>
      <tbody>
        {designs.map(({ element, demand, printed }) => (
          <tr key={element} style={colourOf(element)}>
            <th scope="row" translate="no">
              {universe.elements[element]}
            </th>
            <td className={styles.bar}>
              <div style={{ width: percentage(printed, most) }}>
                <i style={{ width: percentage(demand, printed) }} />
              </div>
            </td>
            <td>{printCount(printed)}</td>
            <td>{printCount(demand)}</td>
            <td>{printCount(printed - demand)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface PlatesProps {
  readonly plan: Plan;
  readonly universe: Universe;
  /** Leaves out the table. */
  readonly isBrief?: boolean;
}

/** Each template as a plate with its slots, and what the plates print against what is wanted. */
export function Plates({ plan, universe, isBrief }: PlatesProps): ReactNode {
  return (
    <div className={styles.plates}>
      {plan.plates.map(({ name, slots, pressings }) => (
        <div key={name}>
          <Sentence>
            <b translate="no">{name}</b>, pressed {counted(pressings, 'time')}
          </Sentence>
          <Plate {...{ slots, universe }} />
        </div>
      ))}
      {!isBrief && <Production designs={plan.designs} universe={universe} />}
    </div>
  );
}
