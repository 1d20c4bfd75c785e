import { useMemo, type ReactNode } from 'react';
import { bandsBetween, mergeBands } from '../../kernel/bands.ts';
import { keyName, type Key } from '../../kernel/key.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { useFontSize } from '../presented.ts';
import { textWidth } from '../tile/label.ts';
import { rem } from '../useWidth.ts';
import { bandLabels } from '../words.ts';
import styles from './Bands.module.css';
import { INSET } from './Sheet.tsx';
import { clamp, offsetOf, type RankWindow } from './window.ts';

export const BAND_FONT = 12;
/** Scales `textWidth`, which estimates bold type, to the regular type of these labels. */
const LIGHT_TYPE = 0.94;

/** The height that the bands of one key take. */
export const bandPitch = (fontSize: number): number => Math.floor(fontSize + 5);

interface BandProps {
  readonly sortKey: Key;
  readonly value: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly fontSize: number;
}

/** A stretch over which a key has one value, with the longest label that fits. It goes inside an SVG. */
export function Band({ sortKey, value, x, y, width, fontSize }: BandProps): ReactNode {
  const label = bandLabels(sortKey, value).find((text) => textWidth(text) * fontSize * LIGHT_TYPE <= width);
  return (
    <g className={styles.band} data-band={keyName(sortKey).endsWith('variety') ? 'variety' : 'key'}>
      <rect x={x} y={y} width={width} height={bandPitch(fontSize) - 2} rx={4} />
      <text x={x + width / 2} y={y + fontSize - 0.5} fontSize={fontSize}>
        {label}
      </text>
    </g>
  );
}

interface BandsProps {
  readonly ordering: Ordering;
  readonly window: RankWindow;
  readonly pitch: number;
}

/** A strip for each of an order's keys, labelled within the part that is in view. */
export function Bands({ ordering, window, pitch }: BandsProps): ReactNode {
  const { first, count, room } = window;
  const fontSize = useFontSize(BAND_FONT);
  const { keys } = ordering.order;
  const strips = useMemo(() => {
    const bands = bandsBetween(ordering.bands(), first, first + BigInt(count));
    return ordering.order.keys.map((_, depth) => mergeBands(bands, depth));
  }, [ordering, first, count]);

  const gap = Math.min(4, pitch / 6);
  const drawn = strips.flatMap((bands, depth) =>
    bands.map(({ start, end, values }) => {
      const [left, right] = [start, end].map((rank) => clamp(offsetOf(rank, window), 0, room) * pitch);
      return (
        right - left > gap && (
          <Band
            key={values.slice(0, depth + 1).join()}
            sortKey={keys[depth]}
            value={values[depth]}
            x={left + gap / 2}
            y={depth * bandPitch(fontSize)}
            width={right - left - gap}
            fontSize={fontSize}
          />
        )
      );
    }),
  );
  const [width, height] = [room * pitch + 2 * INSET, keys.length * bandPitch(fontSize)];
  return (
    <svg
      translate="no"
      viewBox={`${-INSET} -2 ${width} ${height}`}
      style={{ width: rem(width), height: rem(height) }}
      aria-hidden
    >
      {drawn}
    </svg>
  );
}
