import { Fragment, memo, useMemo, type ReactNode } from 'react';
import { Timeline } from '../../ui/timeline/Timeline.tsx';
import type { ListActions, Mark } from '../../ui/timeline/useListbox.ts';
import type { Value } from '../../ui/timeline/values.ts';
import type { RankSpan } from '../../ui/timeline/window.ts';
import type { Standing } from './moment.ts';
import type { Stretch } from './stretch.ts';

const MARKS: Record<Standing, Mark> = {
  kept: { state: 'kept', selected: true },
  support: { state: 'support', selected: true, remark: 'support' },
  pruned: { state: 'pruned', selected: false, remark: 'pruned by this step' },
  gone: { state: 'gone', selected: false, remark: 'pruned' },
};

interface StretchTilesProps extends Pick<ListActions, 'onPick' | 'onMove'> {
  readonly stretch: Stretch;
  readonly spanBefore: RankSpan | null;
  readonly label: string;
}

/** A timeline for each window of a stretch. */
export const StretchTiles = memo(function StretchTiles({
  stretch,
  spanBefore,
  label,
  ...actions
}: StretchTilesProps): ReactNode {
  const { ordering, design, windows, standings, span, ringed, isStill } = stretch;
  const markers = useMemo(
    () =>
      windows.map(
        ({ first }, i) =>
          ({ rank }: Value): Mark =>
            MARKS[standings[i][Number(rank - first)]],
      ),
    [windows, standings],
  );
  return (
    <div className="stretch">
      {windows.map((window, i) => (
        <Fragment key={i}>
          {i > 0 && (
            <span className="domain-gap" aria-hidden>
              ⋯
            </span>
          )}
          <Timeline
            {...{ ordering, window, design, span, spanBefore, isStill, actions }}
            markOf={markers[i]}
            label={i === 0 ? label : `${label}, further on`}
            cursor={ringed}
            rings={ringed === null ? [] : [{ rank: ringed }]}
          />
        </Fragment>
      ))}
    </div>
  );
});
