import { useEffectEvent, useLayoutEffect, type RefObject } from 'react';
import type { Ordering } from '../../kernel/ordering.ts';
import { prefersReducedMotion } from '../motion.ts';
import { rem } from '../useWidth.ts';
import type { Value } from './values.ts';
import { clamp } from './window.ts';

const DURATION_MS = 650;

/** Slides a list's tiles in from the places that they had in another order, whenever that one changes. */
export function useTravel(
  list: RefObject<Element | null>,
  values: readonly Value[],
  pitch: number,
  from: Ordering | undefined,
): void {
  const travel = useEffectEvent((source: Ordering) => {
    if (prefersReducedMotion()) return;
    const tiles = list.current?.querySelectorAll('[role=option]') ?? [];
    tiles.forEach((tile, i) => {
      const distance = clamp(
        Number(source.rank(values[i].multiset) - values[i].rank),
        -values.length,
        values.length,
      );
      tile.animate([{ translate: rem(distance * pitch) }, { translate: '0px' }], {
        duration: DURATION_MS,
        easing: 'ease-in-out',
      });
    });
  });
  useLayoutEffect(() => from && travel(from), [from]);
}
