import { useMemo, type ReactNode } from 'react';
import { useScenario } from '../../store/scene.ts';
import { useDrawingMode } from '../../ui/presented.ts';
import { breakIntoLines, holdsAll } from '../../ui/timeline/lines.ts';
import { usePanZoom } from '../../ui/timeline/usePanZoom.ts';
import { useHeight, useWidth } from '../../ui/useWidth.ts';
import { ExtraSearch } from './ExtraSearch.tsx';
import { FittedRows } from './FittedRows.tsx';
import { setViewpoint, useInput } from './inputs.ts';
import { Navigator } from './Navigator.tsx';
import { OtherLayout } from './OtherLayout.tsx';
import styles from './StageView.module.css';
import { TimelineRows } from './TimelineRows.tsx';
import type { Closures } from './useClosures.ts';
import { useTable1 } from './useOrdersTables.ts';
import { useRowsFigure } from './useRowsFigure.ts';
import { useStage, type Staging } from './useStage.ts';

/** Up to this many presented rows grow to fill the screen. */
const MOST_GROWN = 2;

/**
 * How timelines are drawn. They pan, except where that would hide the closure: a small universe wraps on a narrow
 * screen, and a large one folds there and on a slide, until the user moves it.
 */
function useArrangement({ stage: { rows, viewport }, layout }: Staging): 'panning' | 'wrapped' | 'folded' {
  const [mode, zoom, hasVectors] = [useDrawingMode(), useInput('zoom'), useInput('vectors')];
  const isNarrow = layout.kind === 'above';
  const { universe, size } = rows[0].ordering;
  const wraps = useMemo(
    () =>
      isNarrow &&
      holdsAll(
        breakIntoLines(universe, { width: layout.picture, height: Infinity }, { mode, keys: 0, hasVectors }),
        size,
      ),
    [isNarrow, universe, size, layout.picture, mode, hasVectors],
  );
  const isUnmoved = useScenario(({ scenario: { orders, lecture }, opened }) => {
    const start = lecture ? opened.scenario.orders : isNarrow && { centre: '0', origin: null, zoom: 1 };
    return (
      start && orders.centre === start.centre && orders.origin === start.origin && orders.zoom === start.zoom
    );
  });
  const grows = viewport.showsAll && mode !== 'page' && rows.length <= MOST_GROWN;
  if ((wraps || grows) && (zoom === 1 || isUnmoved)) return 'wrapped';
  return isUnmoved && !viewport.showsAll ? 'folded' : 'panning';
}

/** The page's picture, in whichever layout is chosen. */
export function StageView({ closures }: { readonly closures: Closures }): ReactNode {
  const [kind, zoom, descending] = [useInput('layout'), useInput('zoom'), useInput('descending')];
  const [[widthGauge, width], [heightGauge, height]] = [useWidth(), useHeight()];
  const staging = useStage(closures, width);
  const { stage, layout, design } = staging;
  const { scene, rows, viewport } = stage;
  const arrangement = useArrangement(staging);
  const figure = useRowsFigure(closures);
  useTable1(closures.rows);
  // A pan unfolds the rows, at the first one's lower bound.
  const unfolding = usePanZoom({
    onPan: () => setViewpoint(scene, { origin: rows[0].closure?.lower ?? null, centre: '1' }),
  });

  const isFitted = kind === 'closures' || (kind === 'timeline' && arrangement !== 'panning');
  const isPresented = useDrawingMode() !== 'page';
  const fills =
    (kind === 'lattice' && layout.kind !== 'above') || (isFitted && isPresented && rows.length <= MOST_GROWN);
  const size = { width, height: fills ? height : Infinity };
  const isNavigable =
    kind === 'timeline'
      ? arrangement !== 'wrapped' && (!viewport.showsAll || zoom !== 1)
      : ['wrapped', 'table'].includes(kind) && !viewport.showsAll;
  return (
    <div className={styles.stage} ref={figure} data-fills={fills ? kind : undefined}>
      <div ref={widthGauge} />
      {width > 0 && isNavigable && (
        <Navigator
          {...{ stage, layout }}
          design={kind === 'timeline' ? design : undefined}
          reversed={kind === 'table' && descending}
          isFolded={isFitted}
        />
      )}
      <ExtraSearch stage={stage} />
      <div className={styles.room}>
        <div className={styles.gauge} ref={heightGauge} />
        {width > 0 && isFitted && (
          <div
            className={styles.fitted}
            {...(arrangement === 'folded' && kind === 'timeline' && { ref: unfolding, 'data-timeline': '' })}
          >
            <FittedRows
              stage={stage}
              size={size}
              isBrief={kind === 'closures' || (arrangement === 'folded' && !fills)}
            />
          </div>
        )}
        {width > 0 &&
          !isFitted &&
          (kind === 'timeline' ? (
            <TimelineRows {...staging} />
          ) : (
            <OtherLayout {...{ stage, layout, size }} rows={closures.rows} />
          ))}
      </div>
    </div>
  );
}
