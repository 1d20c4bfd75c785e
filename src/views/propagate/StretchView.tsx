import { memo, type ReactNode } from 'react';
import { Flipbook } from '../../ui/Flipbook.tsx';
import { Overview } from '../../ui/timeline/Overview.tsx';
import type { ListActions } from '../../ui/timeline/useListbox.ts';
import { usePanZoom, type PanZoom } from '../../ui/timeline/usePanZoom.ts';
import { looksAlike, type Stretch } from './stretch.ts';
import { StretchTiles } from './StretchTiles.tsx';

interface StretchViewProps extends Pick<ListActions, 'onPick' | 'onMove'>, Pick<PanZoom, 'onPan'> {
  readonly stretch: Stretch;
  /** Those to have ready beneath it. */
  readonly likely: readonly Stretch[];
  readonly label: string;
  readonly onSeek: (rank: bigint) => void;
}

/** A stretch as tiles, beside its place in the whole order. */
export const StretchView = memo(function StretchView({
  stretch,
  likely,
  onPan,
  onSeek,
  ...tiles
}: StretchViewProps): ReactNode {
  const { ordering, windows, span } = stretch;
  const surface = usePanZoom({ onPan });
  return (
    <>
      <div className="domain-overview">
        <Overview {...{ ordering, span, onSeek }} window={windows.length > 1 ? null : windows[0]} />
      </div>
      <div className="domain-picture" ref={surface}>
        <Flipbook current={stretch} likely={likely} isAlike={looksAlike}>
          {(shown, previous) => (
            <StretchTiles
              {...tiles}
              stretch={shown}
              spanBefore={previous?.ordering === ordering ? previous.span : null}
            />
          )}
        </Flipbook>
      </div>
    </>
  );
});
