import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { arcsOf } from '../../../solver/queue.ts';
import { rem, useWidth } from '../../../ui/useWidth.ts';
import type { Moment } from '../moment.ts';
import { arcText, constraintText } from '../phrases.ts';
import { choose } from '../scene.ts';
import {
  FONT_SIZE,
  graphOf,
  HALF_HEIGHT,
  isDrawnWhole,
  MARKER_RADIUS,
  neighbourhood,
  type Node,
} from './graph.ts';
import './network.css';

const QUEUE_SHOWN = 40;
const SIGNS = { consistent: '✓', running: '▶', failed: '✕', unproved: '?' };

type Shown = Moment['state']['arcStates'][number] | 'running';

function shownState({ state, running, candidate }: Moment, arc: number): Shown {
  const isOver = state.failure !== null || (state.queue.length === 0 && !candidate);
  return arc === running && !isOver ? 'running' : state.arcStates[arc];
}

function nodeState(moment: Moment, { kind, index }: Node): string {
  const { trace, state, step } = moment;
  if (kind === 'variable') {
    if (state.failure?.variable === index) return 'failed';
    return step && 'variable' in step && step.variable === index ? 'running' : '';
  }
  const states = trace.arcs.flatMap(({ constraint }, arc) =>
    constraint === index ? [shownState(moment, arc)] : [],
  );
  return (
    (['failed', 'running', 'queued', 'unproved'] as const).find((wanted) => states.includes(wanted)) ??
    'consistent'
  );
}

interface NetworkProps {
  readonly moment: Moment;
  readonly tick: number;
}

/** For a network too large to draw whole, any waiting arc can still be picked from here. */
function QueueSelect({
  moment,
  revise,
}: {
  readonly moment: Moment;
  readonly revise: (arc: number) => void;
}): ReactNode {
  return (
    <select aria-label="Revise an arc now" value="" onChange={(event) => revise(Number(event.target.value))}>
      <option value="">Revise one now…</option>
      {moment.state.queue.slice(0, QUEUE_SHOWN).map((arc, place) => (
        <option key={arc} value={arc}>
          {place + 1}. {arcText(moment, arc, 30)}
        </option>
      ))}
    </select>
  );
}

export function Network({ moment, tick }: NetworkProps): ReactNode {
  const { model, state, running } = moment;
  const [gauge, width] = useWidth();
  const arcs = useMemo(() => arcsOf(model), [model]);
  const centre = isDrawnWhole(model, arcs) ? undefined : arcs.at(running ?? state.queue[0] ?? 0);
  // A few nodes in a wide space are drawn larger.
  const scale = arcs.length <= 10 && width > 600 ? 1.2 : 1;
  const graph = useMemo(
    () =>
      width > 0 &&
      graphOf(model, arcs, width / scale, centre && neighbourhood(model, centre.constraint, centre.variable)),
    [model, arcs, width, scale, centre],
  );
  const [tabStop, setTabStop] = useState(0);
  const waiting = state.queue.filter((arc) => arc !== running);
  const revise = (arc: number): void => {
    if (!state.failure) choose(tick, { kind: 'revise', arc });
  };

  // The arcs are one stop for Tab, and the up and down arrows go through them.
  function onKeyDown(event: KeyboardEvent<SVGGElement>, arc: number, place: number): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const markers = [...event.currentTarget.ownerSVGElement!.querySelectorAll<SVGGElement>('[role=button]')];
    if (step) markers.at((place + step) % markers.length)?.focus();
    else if (event.key === 'Enter' || event.key === ' ') revise(arc);
    else return;
    event.preventDefault();
  }

  return (
    <section
      className="network"
      aria-label="Network"
      data-figure={graph ? 'Constraint network' : undefined}
      ref={gauge}
    >
      {graph && (
        <svg
          viewBox={`0 0 ${graph.width} ${graph.height}`}
          style={{ width: rem(graph.width * scale) }}
          fontSize={FONT_SIZE}
          role="presentation"
        >
          {graph.links.map(({ arc, from, to }) => (
            <g key={arc} className={`arc ${shownState(moment, arc)}`} onClick={() => revise(arc)}>
              <path className="reach" d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
              <path d={`M${from.x} ${from.y}L${to.x} ${to.y}`} />
            </g>
          ))}
          {graph.nodes.map((node) => (
            <g
              key={`${node.kind}${node.index}`}
              className={`node ${node.kind} ${nodeState(moment, node)}`}
              transform={`translate(${node.x} ${node.y})`}
            >
              <title>
                {node.kind === 'variable'
                  ? model.variables[node.index]
                  : constraintText(model, node.index, 300)}
              </title>
              <rect
                x={-node.halfWidth}
                y={-HALF_HEIGHT}
                width={2 * node.halfWidth}
                height={2 * HALF_HEIGHT}
                rx={node.kind === 'variable' ? HALF_HEIGHT : 5}
              />
              <text y={FONT_SIZE * 0.36}>{node.label}</text>
            </g>
          ))}
          {graph.links.map(({ arc, marker }, place) => {
            const shown = shownState(moment, arc);
            const turn = waiting.indexOf(arc) + 1;
            return (
              <g
                key={arc}
                className={`marker ${shown}`}
                transform={`translate(${marker.x} ${marker.y})`}
                role="button"
                tabIndex={place === Math.min(tabStop, graph.links.length - 1) ? 0 : -1}
                aria-label={`Revise ${arcText(moment, arc)}: ${shown}${shown === 'queued' ? `, number ${turn}` : ''}`}
                onClick={() => revise(arc)}
                onFocus={() => setTabStop(place)}
                onKeyDown={(event) => onKeyDown(event, arc, place)}
              >
                <circle className="reach" r={12.5} />
                <circle r={MARKER_RADIUS} />
                <text y={4}>{shown === 'queued' ? (turn < 100 ? turn : '…') : SIGNS[shown]}</text>
              </g>
            );
          })}
        </svg>
      )}
      <div className="quiet network-key">
        {centre && <span>Too large to draw whole, so this is the part at work.</span>}
        <span className="queued">{waiting.length} queued</span> <span className="running">running</span>{' '}
        <span className="consistent">consistent</span>
        {centre && waiting.length > 0 && <QueueSelect moment={moment} revise={revise} />}
      </div>
    </section>
  );
}
