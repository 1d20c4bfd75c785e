import { memo, useMemo, type ReactNode } from 'react';
import { isSetUniverse, type Universe } from '../../kernel/multiset.ts';
import { distinctOrders } from '../../kernel/sets.ts';
import type { Model } from '../../language/syntax.ts';
import { SUBSET_REPRESENTATIONS } from '../../representations/representation.ts';
import { COMPARED, type Outcome } from '../../solver/stepper/outcomes.ts';
import { asDeclared } from '../../solver/variables.ts';
import { useFigure } from '../../store/figures.ts';
import { useJob } from '../../store/job.ts';
import { useNameOf, useOwnOrders } from '../../store/ownOrders.ts';
import { outcomesJob } from '../../store/propagation.ts';
import { useScene } from '../../store/scene.ts';
import { Count } from '../../ui/Count.tsx';
import { JobStatus } from '../../ui/JobStatus.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { variableName } from '../common/phrases.ts';
import styles from './FinalSizes.module.css';
import { editInputs, useInput } from './inputs.ts';
import { shownNames } from './runs.ts';

const sizeCell = (size: bigint | null): ReactNode => (size === null ? 'not counted' : <Count value={size} />);

/** The representations to compare. On sets, orders that coincide come once. */
function comparedOn(universe: Universe): readonly string[] {
  if (!isSetUniverse(universe)) return COMPARED;
  return [...distinctOrders(universe), ...SUBSET_REPRESENTATIONS].map(({ name }) => name);
}

const ENDINGS: Record<Outcome['status'], string> = {
  consistent: 'fixpoint',
  failed: 'wipe-out',
  limit: 'work limit',
};

/**
 * A table of each representation's domain sizes at its fixpoint, without the user's choices, beside the
 * values that are in solutions.
 */
export const FinalSizes = memo(function FinalSizes({ model }: { readonly model: Model }): ReactNode {
  const [own, shown] = [
    useOwnOrders(model.universe),
    shownNames({ main: useInput('main'), beside: useInput('beside') }, model),
  ];
  const [scene, isAtNode] = [useScene(), useInput('node') !== null];
  const figure = useFigure({ picture: 'domains', title: 'Final domain sizes' });
  // The job's input is memoised by this text, so choosing another column does not run it again.
  const names = JSON.stringify([...new Set([...own, ...comparedOn(model.universe), ...shown])]);
  const nameOf = useNameOf();
  const job = useJob(
    outcomesJob,
    useMemo(() => ({ model, representations: JSON.parse(names) as string[] }), [model, names]),
  );
  const { outcomes = [], inSolutions = [] } = job.result ?? {};
  return (
    <section className={`${styles.sizes} appendix`} aria-labelledby="final-sizes">
      <h2 id="final-sizes">Final domain sizes</h2>
      <Sentence className="quiet">
        What each representation keeps at its fixpoint{isAtNode && ' at this node'}, before any choice of
        yours. The tightest are in bold. SB is subset bounds, SB+CR+VR adds cardinality and variety, and
        HYBRID adds cardinality and colex.
      </Sentence>
      <JobStatus doing="Trying every representation" {...job} />
      {job.result && (
        <div className="table-scroll" tabIndex={0} role="group" aria-label="Table of final domain sizes">
          <table ref={figure} className="figures" aria-label="Final domain sizes">
            <thead>
              <tr>
                <th scope="col">Variable</th>
                {outcomes.map(({ representation }) => (
                  <th key={representation} scope="col">
                    <button
                      type="button"
                      className="link"
                      translate="no"
                      title={`Step through ${nameOf(representation)}`}
                      onClick={() => editInputs(scene, { main: representation, fine: 0 })}
                    >
                      {nameOf(representation)}
                    </button>
                  </th>
                ))}
                {inSolutions.map(({ order }) => (
                  <th key={order} scope="col" className={styles.truth}>
                    {order ? `In solutions (⪯ in ${nameOf(order)})` : 'In solutions'}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {asDeclared(model).map((variable) => {
                const name = variableName(model, variable);
                const sizes = outcomes.map((outcome) => outcome.sizes[variable]);
                const isTightest = (size: bigint | null): boolean =>
                  size !== null && sizes.every((other) => other === null || size <= other);
                return (
                  <tr key={name}>
                    <th scope="row" translate="no">
                      {name}
                    </th>
                    {sizes.map((size, i) => (
                      <td key={i} translate="no">
                        {isTightest(size) ? <b>{sizeCell(size)}</b> : sizeCell(size)}
                      </td>
                    ))}
                    {inSolutions.map(({ order, counts }) => (
                      <td key={order} translate="no" className={styles.truth}>
                        {sizeCell(counts[variable])}
                      </td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
            <tfoot>
              <tr>
                <th scope="row">Ends in</th>
                {outcomes.map(({ representation, status }) => (
                  <td key={representation}>{ENDINGS[status]}</td>
                ))}
                <td className={styles.truth} colSpan={inSolutions.length} />
              </tr>
            </tfoot>
          </table>
        </div>
      )}
    </section>
  );
});
