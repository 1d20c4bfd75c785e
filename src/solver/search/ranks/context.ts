import type { Universe } from '../../../kernel/multiset.ts';
import type { Representation } from '../../../representations/representation.ts';
import type { Propagators } from '../../propagators.ts';
import type { Domains } from './domains.ts';
import type { Ledger } from './memo.ts';
import type { Values } from './values.ts';

/** What the parts of a search by rank share, until its caches are next dropped. */
export interface Context {
  readonly universe: Universe;
  readonly representation: Representation;
  readonly values: Values;
  readonly domains: Domains;
  readonly ledger: Ledger;
  readonly propagators: Propagators;
  /** The steps that one arc may take before the general propagator is asked. */
  readonly tableSteps: number;
}
