import type { Domain } from '../../representations/domain.ts';
import type { Branch, Branches } from './branch.ts';
import type { Usage } from './context.ts';
import type { DomainId } from './domains.ts';
import { Memo, MISSING } from './memo.ts';
import type { Variable } from './propagators/variable.ts';

const CHOICE_BYTES = 400;

export type BranchOn = (variable: number, domain: Domain) => Branches;

/** Remembers the branches on each domain of each variable, and the domain that each leaves. */
export class Choices {
  /** For a variable and its domain, an index into `branches`. */
  private readonly indices: Memo;
  private readonly branches: Branches[] = [];
  /** Two for each choice. Each is MISSING until its branch is first applied. */
  private readonly results: DomainId[] = [];

  constructor(
    private readonly variables: readonly Variable[],
    private readonly usage: Usage,
  ) {
    this.indices = new Memo(usage);
  }

  branchesOn(variable: number, id: DomainId, branchOn: BranchOn): Branches {
    let index = this.indices.get(id, variable, 0);
    if (index === MISSING) {
      index = this.indices.add(id, variable, 0, this.branches.length);
      this.branches.push(branchOn(variable, this.variables[variable].domains.domainOf(id)));
      this.results.push(MISSING, MISSING);
      this.usage.bytes += CHOICE_BYTES;
    }
    return this.branches[index];
  }

  resultOf(branch: Branch, id: DomainId): DomainId {
    const index = this.indices.get(id, branch.variable, 0);
    // The choice is missing if the caches were dropped after it was made.
    if (index === MISSING) return this.variables[branch.variable].apply(id, branch);
    const at = 2 * index + (branch.operator === this.branches[index][0].operator ? 0 : 1);
    if (this.results[at] === MISSING) this.results[at] = this.variables[branch.variable].apply(id, branch);
    return this.results[at];
  }
}
