import { domainBefore, type Moment } from '../moment.ts';
import type { Graph, Node } from './graph.ts';

export type DrawnArcState = Moment['state']['arcStates'][number] | 'running';

export function shownState({ state, running, candidate }: Moment, arc: number): DrawnArcState {
  const isOver = state.failure !== null || (state.queue.length === 0 && !candidate);
  return arc === running && !isOver ? 'running' : state.arcStates[arc];
}

/** The state of some arcs together: that of the one which most needs attention. */
export function stateOfArcs(moment: Moment, arcs: readonly number[]): DrawnArcState {
  const states = new Set(arcs.map((arc) => shownState(moment, arc)));
  return (
    (['failed', 'running', 'queued', 'unproved'] as const).find((each) => states.has(each)) ?? 'consistent'
  );
}

export function nodeState(moment: Moment, { kind, members }: Node): string {
  const { trace, state } = moment;
  if (kind === 'variable') {
    if (members.some((variable) => state.failure?.variable === variable)) return 'failed';
    return members.some((variable) => domainBefore(moment, variable)) ? 'running' : '';
  }
  const own = new Set(members);
  return stateOfArcs(
    moment,
    [...trace.arcs.keys()].filter((arc) => own.has(trace.arcs[arc].constraint)),
  );
}

export function waitingArcs({ state, running }: Moment): number[] {
  return state.queue.filter((arc) => arc !== running);
}

/** For each link, the arc that a click revises and its place in the queue, which is 0 if none of its arcs waits. */
export function turnsOf(moment: Moment, { links }: Graph): { arc: number; turn: number }[] {
  const waiting = waitingArcs(moment);
  return links.map(({ arcs }) => {
    const own = new Set(arcs);
    const place = waiting.findIndex((arc) => own.has(arc));
    return { arc: place < 0 ? arcs[0] : waiting[place], turn: place + 1 };
  });
}
