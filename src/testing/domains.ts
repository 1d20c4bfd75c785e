import { domainAround } from '../representations/closure.ts';
import { domainHas } from '../representations/domain.ts';
import { listedSet } from '../representations/set.ts';
import { allMultisets, textOf } from './oracle.ts';

export const modelText = (counts, names, lines) =>
  [`universe ${textOf(counts)}`, `var ${names.join(', ')}`, ...lines].join('\n');

/** The product's domain around some multisets. */
export const domainOf = (universe, representation, members) =>
  domainAround(universe, representation, listedSet(universe, members));

export const valuesIn = (counts, representation, domain) =>
  domain ? allMultisets(counts).filter((m) => domainHas(representation, domain, m)) : [];
