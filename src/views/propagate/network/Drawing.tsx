import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useFontSize, useDrawingMode } from '../../../ui/presented.ts';
import { rem, type Size } from '../../../ui/useWidth.ts';
import type { Moment } from '../moment.ts';
import styles from './Drawing.module.css';
import { FONT_SIZE, type Graph } from './graph.ts';
import { ArcLine, Marker, NodeBox } from './parts.tsx';
import { nodeState, stateOfArcs, turnsOf } from './states.ts';

/** A drawing shrinks this far to fit. Past that it scrolls, so that its labels stay legible. */
const LEAST_SCALE = 0.76;

interface DrawingProps {
  readonly moment: Moment;
  readonly graph: Graph;
  readonly size: Size;
  /** How far it may be magnified to fill its size. */
  readonly mostScale: number;
  readonly onRevise?: (arc: number) => void;
}

/** A graph with each arc in its present state. */
export function Drawing({ moment, graph, size, mostScale, onRevise }: DrawingProps): ReactNode {
  const [tabStop, setTabStop] = useState(0);
  const leastScale = useDrawingMode() === 'page' ? LEAST_SCALE : 1;
  const scale = Math.max(
    leastScale,
    Math.min(mostScale, size.width / graph.width, size.height / graph.height),
  );
  const fontSize = useFontSize(FONT_SIZE);
  const turns = turnsOf(moment, graph);
  const links = graph.links.map((link, i) => ({
    link,
    shown: stateOfArcs(moment, link.arcs),
    onRevise: onRevise && (() => onRevise(turns[i].arc)),
  }));

  // A drawing that scrolls follows the arc at work. `scrollIntoView` would move the page too.
  const frame = useRef<HTMLDivElement>(null);
  const followed = graph.links.find(({ arcs }) => arcs.includes(moment.running ?? -1))?.marker;
  useEffect(() => {
    const view = frame.current;
    if (!view || !followed) return;
    view.scrollTo(
      (followed.x / graph.width) * view.scrollWidth - view.clientWidth / 2,
      (followed.y / graph.height) * view.scrollHeight - view.clientHeight / 2,
    );
  }, [followed, graph]);

  return (
    <div
      className={styles.drawing}
      style={size.height < Infinity ? { maxHeight: rem(size.height + 1) } : undefined}
      ref={frame}
    >
      <svg
        translate="no"
        viewBox={`0 0 ${graph.width} ${graph.height}`}
        style={{ width: rem(Math.floor(graph.width * scale)) }}
        fontSize={fontSize}
        role="presentation"
      >
        {links.map((props, i) => (
          <ArcLine key={i} {...props} />
        ))}
        {graph.nodes.map((node, i) => (
          <NodeBox key={i} node={node} state={nodeState(moment, node)} />
        ))}
        {links.map((props, place) => (
          <Marker
            key={place}
            {...props}
            place={place}
            turn={turns[place].turn}
            isTabStop={place === Math.min(tabStop, links.length - 1)}
            onFocus={setTabStop}
          />
        ))}
      </svg>
    </div>
  );
}
