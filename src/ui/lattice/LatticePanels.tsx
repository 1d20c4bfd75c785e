import { useMemo, type ReactNode, type Ref } from 'react';
import { isSetUniverse, universeSize, type Universe } from '../../kernel/multiset.ts';
import { Count } from '../Count.tsx';
import { useDrawingMode } from '../presented.ts';
import { Sentence } from '../Sentence.tsx';
import type { Size } from '../useWidth.ts';
import { hasseLayers, MOST_NODES } from './hasse.ts';
import styles from './LatticePanels.module.css';
import { latticeTiles, layOut, widthNeeded, type LatticeLayout } from './layout.ts';

/** The space between two panels, and the heights of a panel's header and caption, as in the style sheet. */
const GAP = { across: 24, down: 8 };
const HEADER = 32;
const CAPTION = 38;
const LEAST_ABREAST = 300;
/** The height of a layer on a page that scrolls. */
const LAYER = { abreast: 76, stacked: 52 };

interface LatticePanelsProps {
  readonly universe: Universe;
  /** How many panels `children` draws. */
  readonly count: number;
  /** The room for all the panels, with their headers and captions. */
  readonly size: Size;
  readonly hasCaptions?: boolean;
  /** What to use for a universe that is too large to draw. It continues a sentence. */
  readonly instead?: ReactNode;
  readonly ref?: Ref<HTMLDivElement>;
  readonly children: (layout: LatticeLayout) => ReactNode;
}

function Panels({
  universe,
  count,
  size: { width, height },
  hasCaptions,
  ref,
  children,
}: LatticePanelsProps): ReactNode {
  const layers = useMemo(() => hasseLayers(universe), [universe]);
  const mode = useDrawingMode();
  const tileStyles = useMemo(() => latticeTiles(universe, layers, mode), [universe, layers, mode]);
  const share = Math.floor((width - GAP.across * (count - 1)) / count);
  const isAbreast =
    count === 1 ||
    (share >= LEAST_ABREAST && tileStyles.some((tiles) => widthNeeded(layers, tiles) <= share));
  const panelHeight = isAbreast ? height : height / count - GAP.down;
  const diagramHeight = Number.isFinite(height)
    ? panelHeight - HEADER - (hasCaptions ? CAPTION : 0)
    : layers.length * (isAbreast ? LAYER.abreast : LAYER.stacked);
  const layout = useMemo(
    () => layOut(layers, tileStyles, { width: isAbreast ? share : width, height: diagramHeight }),
    [layers, tileStyles, isAbreast, share, width, diagramHeight],
  );
  return (
    <div ref={ref} className={styles.panels} data-picture data-abreast={isAbreast}>
      {width > 0 && children(layout)}
    </div>
  );
}

/** Panels that share one layout of a universe's lattice. They stand side by side if their labels fit. */
export function LatticePanels(props: LatticePanelsProps): ReactNode {
  const size = universeSize(props.universe);
  if (size <= MOST_NODES) return <Panels {...props} />;
  return (
    <Sentence className={`${styles.limit} card`}>
      The lattice is drawn for up to {MOST_NODES} {isSetUniverse(props.universe) ? 'sets' : 'multisets'}, and
      this universe has <Count value={size} />. {props.instead}
    </Sentence>
  );
}

interface LatticePanelProps {
  /** Its name for a screen reader. */
  readonly label: string;
  /** With none, the panel has no header. */
  readonly title?: string;
  /** A few quiet words after the title. */
  readonly note?: string;
  /** Figures for the right of the header. */
  readonly summary?: ReactNode;
  readonly caption?: string;
  readonly children: ReactNode;
}

export function LatticePanel({
  label,
  title,
  note,
  summary,
  caption,
  children,
}: LatticePanelProps): ReactNode {
  return (
    <div className={styles.panel} role="group" aria-label={label}>
      {title && (
        <header>
          <h3 translate="no">{title}</h3>
          {note && <span className="quiet">{note}</span>}
          <Sentence className={styles.summary}>{summary}</Sentence>
        </header>
      )}
      {children}
      {caption && <Sentence className={styles.caption}>{caption}</Sentence>}
    </div>
  );
}
