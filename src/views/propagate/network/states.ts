import { domainBefore, type Moment } from '../moment.ts';
import type { Node } from './graph.ts';

export type Shown = Moment['state']['arcStates'][number] | 'running';

export function shownState({ state, running, candidate }: Moment, arc: number): Shown {
  const isOver = state.failure !== null || (state.queue.length === 0 && !candidate);
  return arc === running && !isOver ? 'running' : state.arcStates[arc];
}

export function nodeState(moment: Moment, { kind, index }: Node): string {
  const { trace, state } = moment;
  if (kind === 'variable') {
    if (state.failure?.variable === index) return 'failed';
    return domainBefore(moment, index) ? 'running' : '';
  }
  const states = trace.arcs.flatMap(({ constraint }, arc) =>
    constraint === index ? [shownState(moment, arc)] : [],
  );
  return (
    (['failed', 'running', 'queued', 'unproved'] as const).find((wanted) => states.includes(wanted)) ??
    'consistent'
  );
}
