import type { Inputs } from './schema.ts';

/** The step of a trace, or the number of a search's nodes, that a picture shows. Null if it shows no such thing. */
export function stepOf({ tab, propagate, search }: Inputs): number | null {
  return tab === 'propagate' ? propagate.step : tab === 'search' ? search.shown : null;
}

export function hasSteps({ tab, search }: Inputs): boolean {
  return tab === 'propagate' || (tab === 'search' && search.section === 'race');
}

/** The same picture at another step. Null stands for the start of a trace, and for the whole of a search. */
export function atStep(picture: Inputs, step: number | null): Inputs {
  const { tab, propagate, search } = picture;
  if (tab === 'propagate') return { ...picture, propagate: { ...propagate, step: step ?? 0, fine: 0 } };
  return { ...picture, search: { ...search, shown: step === null ? null : Math.max(1, step), node: null } };
}
