import { useMemo, type ReactNode } from 'react';
import { bandsBetween, mergeBands } from '../../kernel/bands.ts';
import { keyName } from '../../kernel/key.ts';
import type { Ordering } from '../../kernel/ordering.ts';
import { useFontSize } from '../presented.ts';
import { textWidth } from '../tile/label.ts';
import { rem } from '../useWidth.ts';
import { bandLabels } from '../words.ts';
import { INSET } from './Sheet.tsx';
import { clamp, offsetOf, type RankWindow } from './window.ts';

const FONT_SIZE = 12;
/** Scales `textWidth`, which estimates bold type, to the regular type of these labels. */
const LIGHT_TYPE = 0.94;

interface BandsProps {
  readonly ordering: Ordering;
  readonly window: RankWindow;
  readonly pitch: number;
}

/** A strip for each of an order's keys, labelled within the part that is in view. */
export function Bands({ ordering, window, pitch }: BandsProps): ReactNode {
  const { first, count, room } = window;
  const fontSize = useFontSize(FONT_SIZE);
  const bandPitch = Math.floor(fontSize + 5);
  const strips = useMemo(() => {
    const bands = bandsBetween(ordering.bands(), first, first + BigInt(count));
    return ordering.order.keys.map((key, depth) => ({
      name: keyName(key),
      key,
      bands: mergeBands(bands, depth),
    }));
  }, [ordering, first, count]);

  const drawn = strips.map(({ key, name, bands }, depth) => (
    <g
      key={depth}
      className={name.endsWith('variety') ? 'bands variety' : 'bands length'}
      transform={`translate(0 ${depth * bandPitch})`}
    >
      {bands.map((band) => {
        const [left, right] = [band.start, band.end].map(
          (rank) => clamp(offsetOf(rank, window), 0, room) * pitch,
        );
        const breadth = right - left - Math.min(4, pitch / 6);
        const value = band.values[depth];
        const label = bandLabels(key, value).find(
          (text) => textWidth(text) * fontSize * LIGHT_TYPE <= breadth,
        );
        return (
          breadth > 0 && (
            <g key={band.values.slice(0, depth + 1).join()}>
              <rect x={(left + right - breadth) / 2} width={breadth} height={bandPitch - 2} rx={4} />
              <text x={(left + right) / 2} y={fontSize - 0.5} fontSize={fontSize}>
                {label}
              </text>
            </g>
          )
        );
      })}
    </g>
  ));
  const [width, height] = [room * pitch + 2 * INSET, strips.length * bandPitch];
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
