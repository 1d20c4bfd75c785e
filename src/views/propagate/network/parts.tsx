import type { KeyboardEvent, ReactNode } from 'react';
import { shortcutOf } from '../../../ui/keys.ts';
import styles from './Drawing.module.css';
import { FONT_SIZE, HALF_HEIGHT, MARKER_RADIUS, type Link, type Node } from './graph.ts';
import type { DrawnArcState } from './states.ts';

const SIGNS = { consistent: '✓', running: '▶', failed: '✕', unproved: '?' };

interface ArcProps {
  readonly link: Link;
  readonly shown: DrawnArcState;
  readonly onRevise?: () => void;
}

export function ArcLine({ link, shown, onRevise }: ArcProps): ReactNode {
  const { from, to } = link;
  const d = `M${from.x} ${from.y}L${to.x} ${to.y}`;
  return (
    <g className={styles.arc} data-state={shown} onClick={onRevise}>
      <path className={styles.reach} d={d} />
      <path d={d} />
    </g>
  );
}

export function NodeBox({ node, state }: { readonly node: Node; readonly state: string }): ReactNode {
  return (
    <g
      className={styles.node}
      data-node={node.kind}
      data-state={state}
      transform={`translate(${node.x} ${node.y})`}
    >
      <title>{node.title}</title>
      <rect
        x={-node.halfWidth}
        y={-HALF_HEIGHT}
        width={2 * node.halfWidth}
        height={2 * HALF_HEIGHT}
        rx={node.kind === 'variable' ? HALF_HEIGHT : 5}
      />
      <text y={FONT_SIZE * 0.36}>
        {node.label}
        {node.note && (
          <tspan className={styles.note} dx={8}>
            {node.note}
          </tspan>
        )}
      </text>
    </g>
  );
}

interface MarkerProps extends ArcProps {
  /** The arc's place in the queue, from 1. */
  readonly turn: number;
  /** The marker's index, for the arrow keys. */
  readonly place: number;
  readonly isTabStop: boolean;
  readonly onFocus: (place: number) => void;
}

/** An arc's state, and the button that revises it. */
export function Marker({
  link: { marker, name },
  shown,
  turn,
  place,
  isTabStop,
  onRevise,
  onFocus,
}: MarkerProps): ReactNode {
  // The arcs are one stop for Tab, and the up and down arrows go through them.
  function onKeyDown(event: KeyboardEvent<SVGGElement>): void {
    const shortcut = shortcutOf(event);
    const step = { ArrowDown: 1, ArrowUp: -1 }[shortcut];
    const markers = [...event.currentTarget.ownerSVGElement!.querySelectorAll<SVGGElement>('[role=button]')];
    if (step) markers.at((place + step) % markers.length)?.focus();
    else if (shortcut === 'Enter' || shortcut === 'Space') onRevise?.();
    else return;
    event.preventDefault();
  }
  const label = `${name}: ${shown}${shown === 'queued' ? `, number ${turn}` : ''}`;
  return (
    <g
      className={styles.marker}
      data-state={shown}
      transform={`translate(${marker.x} ${marker.y})`}
      {...(onRevise
        ? {
            role: 'button',
            'aria-label': `Revise ${label}`,
            tabIndex: isTabStop ? 0 : -1,
            onClick: onRevise,
            onFocus: () => onFocus(place),
            onKeyDown,
          }
        : { role: 'img', 'aria-label': label })}
    >
      <circle className={styles.reach} r={12.5} />
      <circle r={MARKER_RADIUS} />
      <text y={4}>{shown === 'queued' ? (turn < 100 ? turn : '…') : SIGNS[shown]}</text>
    </g>
  );
}
