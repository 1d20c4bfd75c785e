import { useMemo, useState, type KeyboardEvent, type ReactNode, type Ref } from 'react';
import { printCount } from '../../../kernel/print.ts';
import { shortcutOf } from '../../../ui/keys.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import type { Size } from '../../../ui/useWidth.ts';
import { counted } from '../../../ui/words.ts';
import { Drawing } from '../../common/Drawing.tsx';
import { placeOf, stepOf, stepWithin, type Place } from '../gridMoves.ts';
import { ClosurePlots } from './ClosurePlots.tsx';
import { layOutPanels, pointAt, pointNear } from './panels.ts';
import styles from './TrialExplorer.module.css';
import type { Findings } from './useFindings.ts';

interface TrialExplorerProps extends Findings {
  readonly nameOf: (name: string) => string;
  /** The chosen domain and panel. With none, the middle domain is ringed. */
  readonly point: Place | null;
  readonly size: Size;
  readonly onChoose: (point: Place) => void;
  /** Opens a domain. Without this, a click only chooses it, and the domain is not described. */
  readonly onOpen?: (point: Place) => void;
  readonly ref?: Ref<SVGSVGElement>;
}

/** The plots, with one domain ringed in all of them and described beneath. */
export function TrialExplorer(props: TrialExplorerProps): ReactNode {
  const {
    results,
    summaries,
    nameOf,
    point,
    size: { width, height },
    onChoose,
    onOpen,
    ref,
  } = props;
  const { trials, representations } = results;
  const panels = useMemo(() => layOutPanels(results, { width, height }), [results, width, height]);
  const [hovered, setHovered] = useState<Place | null>(null);
  const limits: Place = [trials.length, representations.length];
  const ringed = stepWithin(hovered ?? point ?? [trials.length >> 1, 0], [0, 0], limits);
  const [index, panel] = ringed;
  const { text, members, sizes } = trials[index];

  function onKeyDown(event: KeyboardEvent): void {
    if (shortcutOf(event) === 'Enter') return onOpen?.(ringed);
    const step = stepOf(event);
    if (!step) return;
    setHovered(null);
    onChoose(stepWithin(ringed, step, limits));
  }

  return (
    <>
      <Drawing
        {...{ ref, width, onKeyDown }}
        height={panels.height}
        className={hovered ? styles.pointing : undefined}
        role="application"
        tabIndex={0}
        aria-label={`Closure size against domain size. Left and Right choose a domain, and Up and Down a representation.${onOpen ? ' Enter opens it in Orders.' : ''}`}
        onPointerMove={(event) => setHovered(pointNear(panels, results, placeOf(event), ringed))}
        onPointerLeave={() => setHovered(null)}
        onClick={(event) => {
          const clicked = pointNear(panels, results, placeOf(event), ringed);
          if (clicked) (onOpen ?? onChoose)(clicked);
        }}
      >
        <ClosurePlots {...{ panels, results, summaries, nameOf }} />
        {representations.map((name, i) => {
          const [x, y] = pointAt(panels, results, [index, i]);
          return (
            <circle
              key={name}
              className={styles.trial}
              data-chosen={i === panel || undefined}
              cx={x}
              cy={y}
              r={i === panel ? 7 : 4.5}
            />
          );
        })}
      </Drawing>
      {onOpen && (
        <p className={`${styles.reading} appendix`}>
          <span role="status">
            <Sentence as="span">
              The ringed domain, <b translate="no">{text}</b>, has {counted(members, 'member')} and a closure
              of {printCount(sizes[panel])} in {nameOf(representations[panel])}.{' '}
            </Sentence>
          </span>
          <button type="button" className="link controls" onClick={() => onOpen(ringed)}>
            Open in Orders
          </button>
        </p>
      )}
    </>
  );
}
