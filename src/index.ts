export { ORDER_NAMES, type OrderName } from './kernel/order.ts';
export { InputError, type Fix } from './language/errors.ts';
export * from './library/functions.ts';

export type {
  Counterexample,
  CounterexampleOptions,
  CounterexampleProgress,
} from './analysis/counterexample.ts';
export type { Fixed, Notion, Question, Reading } from './analysis/question.ts';
export type { Relation, Verdict, Witness } from './analysis/relate.ts';
export type { Multiset, Universe } from './kernel/multiset.ts';
export type { Notice } from './language/advice.ts';
export type { Ordering } from './language/order.ts';
export type { Model } from './language/syntax.ts';
export type { Closure } from './representations/closure.ts';
export type { Domain } from './representations/domain.ts';
export type { Conflict, ConflictOptions, ConflictProgress } from './solver/conflict.ts';
export type { BoundValue, Measure } from './solver/measures.ts';
export type { FinalDomain, Propagation } from './solver/propagate.ts';
export type { Bound } from './solver/reviser.ts';
export type { ReplayCounts } from './solver/replay/counts.ts';
export type { ReplayOptions } from './solver/replay/replay.ts';
export type { Assignment, SolveOptions, Solving } from './solver/solve.ts';
export type { Status, Step } from './solver/stepper/trace.ts';
export type { Strategy } from './solver/strategy.ts';
export type { Racer, Row, StudyOptions } from './solver/study.ts';
export type { Support } from './solver/supports/support.ts';
