import { lazy, Suspense, type ReactNode } from 'react';
import { isWithin } from '../../kernel/multiset.ts';
import { integerAt } from '../../language/syntax.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { useScene } from '../../store/scene.ts';
import { Pending } from '../../ui/Pending.tsx';
import { Domains, type DomainsProps } from './domains/Domains.tsx';
import type { Asked } from './domains/row.ts';
import { editInputs, setViewpoint, useInput } from './inputs.ts';
import type { Moment } from './moment.ts';

const DomainLattices = lazy(() => import('./domains/DomainLattices.tsx'));

/** The most variables of a step's constraint that are put first. */
const MOST_PUT_FIRST = 4;

/** The value that the user has asked about, if the model has it. */
export function useAsked(moments: readonly Moment[]): Asked | null {
  const asked = useInput('asked');
  if (!asked || asked.side >= moments.length) return null;
  const { model } = moments[0];
  if (integerAt(model, asked.variable)) return asked.value.length === 1 ? asked : null;
  return asked.variable < model.variables.length && isWithin(asked.value, model.universe) ? asked : null;
}

/** Some of the variables, after those that the user's question and the step are about. */
export function withSubjectsFirst(
  { scope, step }: Moment,
  asked: Asked | null,
  others: readonly number[],
): number[] {
  const revised = step && step.kind !== 'check' ? step.variable : null;
  const subjects = [
    asked?.variable,
    ...(scope.length > MOST_PUT_FIRST ? [revised] : []),
    ...scope.slice(0, MOST_PUT_FIRST),
  ];
  return [...new Set([...subjects.filter((variable) => typeof variable === 'number'), ...others])];
}

/** The multiset variable that was revised last, or the first if none has been. */
function lastRevised({ model, trace, state, step }: Moment): number {
  const steps = [...trace.steps.slice(0, state.index), ...(step ? [step] : [])];
  const variables = steps.flatMap((each) => (each.kind === 'check' ? [] : (each.variable ?? [])));
  return variables.findLast((variable) => variable < model.variables.length) ?? 0;
}

/** The variable that is drawn on the lattice. Null if the rows are drawn. */
export function useLatticeVariable(main: Moment): number | null {
  const [chosen, { variables }] = [useInput('lattice'), main.model];
  if (chosen === null || variables.length === 0) return null;
  return chosen === 'revised' ? lastRevised(main) : chosen < variables.length ? chosen : 0;
}

/** The scene's domains, as rows or on the lattice. Picking a value asks about it. */
export function SceneDomains(props: Omit<DomainsProps, 'asked' | 'onPick' | 'nameOf'>): ReactNode {
  const [scene, nameOf] = [useScene(), useNameOf()];
  const variable = useLatticeVariable(props.moments[0]);
  const connected = {
    nameOf,
    asked: useAsked(props.moments),
    onPick: (asked: Asked) => setViewpoint(scene, { asked }),
  };
  if (variable === null) return <Domains {...props} {...connected} />;
  const instead = (
    <>
      The rows show the same domains at any size.{' '}
      <button type="button" onClick={() => editInputs(scene, { lattice: null })}>
        Show the rows
      </button>
    </>
  );
  return (
    <Suspense fallback={<Pending />}>
      <DomainLattices {...props} {...connected} {...{ variable, instead }} />
    </Suspense>
  );
}
