import type { CSSProperties, ReactNode } from 'react';
import { useDrawingMode } from '../../../ui/presented.ts';
import { rem } from '../../../ui/useWidth.ts';
import { fitTiles, LABEL, NARROW } from '../fit.ts';
import { LoneTile, StripRow } from '../Tiles.tsx';
import type { BoardProps } from './board.ts';
import { OptionButton } from './OptionButton.tsx';
import styles from './Rows.module.css';

/** The widths of a row's name and of its figures, as in the style sheet. */
const BESIDE_TILES = 340;
const TALLEST = 110;
/** More options than this leave out their notes. */
const MOST_WITH_NOTES = 5;
/** The room for this many tiles is kept from the start, so that the answer moves nothing and gives nothing away. */
const MOST_TILES = 5;

/** One option to a row. Its result is drawn in the row, as a bar or as tiles. */
export function Rows(props: BoardProps<'rows'>): ReactNode {
  const { question, size, answer } = props;
  const { universe, given, options, several } = question;
  const [mode, isNarrow] = [useDrawingMode(), size.width < NARROW];
  const height = Math.min(TALLEST, (size.height - given.length * LABEL) / (given.length + options.length));
  const room = { width: size.width - (isNarrow ? 20 : BESIDE_TILES), height: height - (isNarrow ? 36 : 10) };
  const design = given.length > 0 && fitTiles(universe, [{ count: MOST_TILES, isOneLine: true }], room, mode);
  const most = Math.max(1, ...(answer?.results ?? []).map(({ amount = 0 }) => amount));
  return (
    <>
      {design && <StripRow strip={given[0]} design={design} width={size.width} />}
      <div
        className={styles.rows}
        style={{ '--height': rem(height) } as CSSProperties}
        role="group"
        aria-label="Your answer"
        data-layout={
          several ? 'lines' : isNarrow && options.length <= MOST_WITH_NOTES ? 'stacked' : 'abreast'
        }
        data-crowded={options.length > MOST_WITH_NOTES || undefined}
      >
        {options.map(({ name, note }, option) => {
          const result = answer?.results?.[option];
          return (
            <OptionButton key={name} of={props} option={option} className={styles.row}>
              <span className={styles.name}>
                <strong translate="no">{name}</strong>
                {options.length <= MOST_WITH_NOTES && <span>{note}</span>}
              </span>
              <span className={styles.result}>
                {design && result?.tiles?.map((tile, i) => <LoneTile key={i} {...tile} design={design} />)}
                {result?.amount !== undefined && <i style={{ width: `${(100 * result.amount) / most}%` }} />}
              </span>
              <span className={styles.figures} key={result?.text}>
                {result?.text ?? (several ? '' : '?')}
              </span>
            </OptionButton>
          );
        })}
      </div>
    </>
  );
}
