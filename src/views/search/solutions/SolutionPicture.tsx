import { memo, useMemo, type ReactNode } from 'react';
import { cardinality, isEqual, type Multiset, type Universe } from '../../../kernel/multiset.ts';
import { printElement } from '../../../kernel/print.ts';
import { spell, withPower, writesCopiesOut } from '../../../kernel/spelling.ts';
import { integerAt, namesOf } from '../../../language/syntax.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { counted } from '../../../ui/words.ts';
import { groupsOf, isOfIntegers, usesTotals, type Group } from './arrays.ts';
import { Matrix, Rows, totalOf, type Solved } from './ArrayTables.tsx';
import { Copies } from './Copies.tsx';
import { planOf } from './plan.ts';
import { Plates } from './Plates.tsx';
import styles from './solution.module.css';
import { ValueTile } from './ValueTile.tsx';

/** A lone multiset is picked out of the whole universe, if that has no more copies than this. */
const LARGEST_POOL = 36;

/** Explains the first power among some values, since 10² would otherwise read as 100. */
function PowerKey({
  values,
  universe,
}: {
  readonly values: readonly Multiset[];
  readonly universe: Universe;
}): ReactNode {
  const value = writesCopiesOut(universe)
    ? undefined
    : values.find((each) => each.some((copies) => copies > 1));
  if (!value) return null;
  const element = value.findIndex((copies) => copies > 1);
  const [name, copies] = [printElement(universe.elements[element]), value[element]];
  return (
    <Sentence
      className={styles.key}
    >{`${withPower(name, copies)} means ${copies} copies of ${name}.`}</Sentence>
  );
}

function Tiles({ model, values, variables }: Solved & Pick<Group, 'variables'>): ReactNode {
  const names = namesOf(model);
  if (variables.length === 0) return null;
  const multisets = variables.filter((variable) => !integerAt(model, variable));
  return (
    <div>
      <ul className={styles.tiles} translate="no">
        {variables.map((variable) => (
          <li key={variable}>
            <b>{names[variable]}</b>{' '}
            {integerAt(model, variable) ? (
              <span className={styles.integer}>{values[variable][0]}</span>
            ) : (
              <ValueTile universe={model.universe} value={values[variable]} />
            )}
          </li>
        ))}
      </ul>
      <PowerKey values={multisets.map((variable) => values[variable])} universe={model.universe} />
    </div>
  );
}

/** A model's only multiset, as the copies that it takes from the universe: the coins from a till. */
function Picked({
  model,
  values: [value],
  showsTotal,
}: Solved & { readonly showsTotal: boolean }): ReactNode {
  const {
    universe,
    variables: [name],
  } = model;
  const terms = value.flatMap((copies, element) => Array<string>(copies).fill(universe.elements[element]));
  const sum = terms.length > 1 ? `${terms.join(' + ').replaceAll('+ -', '− ')} = ` : '';
  return (
    <div className={styles.picked}>
      <Copies {...{ value, universe }} showsRest />
      <p translate="no">
        {showsTotal
          ? `sum(${name}) = ${sum}${totalOf(value, universe)}`
          : `${name} = ${spell(value, universe)}`}
      </p>
    </div>
  );
}

/** Whether an array's first index is the week, as in the golfers' `Week[w,i]` and the paper's `G[w,i]`. */
const isSchedule = ({ array }: Group, text: string): boolean =>
  array === 'Week' || (array === 'G' && /\bweek/i.test(text));

interface SolutionPictureProps extends Solved {
  readonly text: string;
  /** `page` has everything, with the helper variables folded. `slide` leaves those out, and `card` exports nothing. */
  readonly use: 'page' | 'slide' | 'card';
}

/** Draws a solution in the shape that its model gives it: as plates, a matrix, rows, or a tile for each variable. */
function Drawing({ model, values, text, use }: SolutionPictureProps): ReactNode {
  const solved = { model, values };
  const groups = useMemo(() => groupsOf(model), [model]);
  const showsTotals = useMemo(() => usesTotals(model), [model]);
  const plan = planOf(model, values);
  if (plan) {
    const variables = plan.otherIntegers.map((name) => namesOf(model).indexOf(name));
    return (
      <div className={styles.solution}>
        <Plates plan={plan} universe={model.universe} isBrief={use === 'card'} />
        <Tiles {...solved} variables={variables} />
      </div>
    );
  }

  const isPicked = model.variables.length === 1 && cardinality(model.universe.counts) <= LARGEST_POOL;
  function draw(group: Group): ReactNode {
    const array = { ...solved, group, isFigure: use !== 'card' && !group.isHelper };
    const key = group.variables[0];
    if (group.rows) return <Rows key={key} {...array} isSchedule={isSchedule(group, text)} />;
    if (group.array && !isOfIntegers(model, group))
      return <Matrix key={key} {...array} showsTotals={showsTotals} />;
    if (!isPicked || key > 0) return <Tiles key={key} {...solved} variables={group.variables} />;
    return [
      <Picked key="picked" {...solved} showsTotal={showsTotals} />,
      <Tiles key={key} {...solved} variables={group.variables.slice(1)} />,
    ];
  }
  const helpers = groups.filter(({ isHelper }) => isHelper).flatMap(({ variables }) => variables);
  return (
    <div className={styles.solution}>
      {groups.filter(({ isHelper }) => !isHelper).map(draw)}
      {use === 'page' && helpers.length > 0 && (
        <details className={`${styles.helpers} controls`} data-screen-only>
          <summary>{counted(helpers.length, 'helper variable')}</summary>
          <Tiles {...solved} variables={helpers} />
        </details>
      )}
    </div>
  );
}

// A running search sends a copy of its best solution with every report, so values are compared by what they hold.
export const SolutionPicture = memo(
  Drawing,
  (a, b) =>
    a.model === b.model && a.use === b.use && a.values.every((value, i) => isEqual(value, b.values[i])),
);
