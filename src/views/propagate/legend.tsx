import { isSetUniverse } from '../../kernel/multiset.ts';
import { elementStates } from '../../kernel/sets.ts';
import { MARKS } from '../common/marks.tsx';
import type { Mark } from '../common/view.ts';
import { domainBefore, type Moment } from './moment.ts';
import { shownState } from './network/states.ts';

function elementMark(id: string, meaning: string, fill: string, dashes?: string): Mark {
  const stroke = id === 'out' ? 'var(--line)' : 'var(--accent)';
  const sample = (
    <g strokeWidth={2}>
      <rect x={2} y={2} width={22} height={16} rx={4} style={{ fill, stroke }} strokeDasharray={dashes} />
      {id === 'out' && <path d="M7 10h12" style={{ stroke: 'var(--quiet)' }} />}
    </g>
  );
  return { id, meaning, sample };
}

function arcMark(id: string, meaning: string, colour: string, width: number, dashes?: string): Mark {
  const sample = (
    <path d="M1 10h24" style={{ stroke: `var(--${colour})` }} strokeWidth={width} strokeDasharray={dashes} />
  );
  return { id, meaning, sample };
}

export const DOMAINS_LEGEND: readonly Mark[] = [
  { ...MARKS.interval, meaning: 'within the bounds' },
  MARKS.support,
  MARKS.pruned,
  MARKS.gone,
  elementMark('in', 'in', 'var(--accent)'),
  elementMark('undecided', 'undecided', 'var(--surface)', '4 3'),
  elementMark('out', 'out', 'none'),
];

export const NETWORK_LEGEND: readonly Mark[] = [
  arcMark('queued', 'queued', 'quiet', 2, '5 4'),
  arcMark('running', 'running', 'accent', 4),
  arcMark('consistent', 'consistent', 'good', 2),
  arcMark('unproved', 'past the work limit', 'extra', 2, '5 4'),
  arcMark('failed', 'failed', 'bad', 4),
];

/** The marks in one variable's row. */
function rowMarks(moment: Moment, variable: number): string[] {
  const { model, trace, state, domains, scope, supports } = moment;
  const domain = domains[variable];
  const isEmpty = state.failure?.variable === variable;
  if (trace.representation.occurrences && isSetUniverse(model.universe) && !domain.isInteger)
    return isEmpty ? [] : elementStates(domain.box.least, domain.box.most);
  const before = domainBefore(moment, variable);
  const marks = {
    interval: !isEmpty,
    support: supports.length > 0 && scope.includes(variable),
    pruned: before !== null && (isEmpty || before !== domain),
    gone: (before ?? domain) !== trace.checkpoints[0].domains[variable] || (isEmpty && !before),
  };
  return Object.entries(marks).flatMap(([id, isPresent]) => (isPresent ? id : []));
}

export function domainMarks(moments: readonly Moment[], variables: readonly number[]): string[] {
  return [
    ...new Set(moments.flatMap((moment) => variables.flatMap((variable) => rowMarks(moment, variable)))),
  ];
}

export function networkMarks(moment: Moment): string[] {
  return [...new Set(moment.trace.arcs.map((_, arc) => shownState(moment, arc)))];
}
