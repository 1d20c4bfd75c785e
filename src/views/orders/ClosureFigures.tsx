import { memo, type ReactNode } from 'react';
import { isSetUniverse } from '../../kernel/multiset.ts';
import { spell, spellBounds } from '../../kernel/spelling.ts';
import { Breakable } from '../../ui/Breakable.tsx';
import { Count } from '../../ui/Count.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { MarkedText } from '../../ui/tile/MarkedText.tsx';
import { withShortNames } from '../../ui/tile/names.ts';
import { jumpToBound, jumpToNextExtra, type Stage } from './actions.ts';
import { boundsText, elementStatesText } from './bounds.ts';
import styles from './ClosureFigures.module.css';
import type { Row } from './rows.ts';

const LONGEST_BOUND = 30;

/** How many values a closure has that are not in S. It goes in a `Sentence`. */
export function Extras({ count }: { readonly count: bigint }): ReactNode {
  return (
    <Sentence as="span" className={count === 0n ? styles.exact : styles.extras}>
      {count === 0n ? (
        'exact ✓'
      ) : (
        <>
          <Count value={count} /> extra
        </>
      )}
    </Sentence>
  );
}

interface ClosureFiguresProps {
  readonly stage: Stage;
  readonly row: Row;
  /** Set if the figures are not to be buttons that jump to their values. */
  readonly isFixed: boolean;
  /** Set if the size and the extra values share a line, where words must keep the two numbers apart. */
  readonly isInline: boolean;
}

/** A row's closure in figures: its size, its extra values and its bounds. The bars of all rows share a scale. */
export const ClosureFigures = memo(function ClosureFigures({
  stage,
  row,
  isFixed,
  isInline,
}: ClosureFiguresProps): ReactNode {
  const { closure, ordering, title, representation } = row;
  if (!closure) return null;
  const { size, extras, domain } = closure;
  const { universe } = ordering;
  const widest = Math.max(...stage.rows.map((other) => Number(other.closure?.size ?? 0)));
  const share = (count: bigint): string => `${(100 * Number(count)) / widest}%`;
  const jump = (hint: string, onClick: () => void, text: ReactNode): ReactNode =>
    isFixed ? (
      text
    ) : (
      <button type="button" className={`${styles.jump} link`} title={hint} onClick={onClick}>
        {text}
      </button>
    );
  const [lower, upper] = spellBounds(closure.lower, closure.upper, withShortNames(universe), LONGEST_BOUND);
  const bound = (end: 'lower' | 'upper', text: string): ReactNode =>
    jump(
      `Go to the ${end} bound, ${spell(closure[end], universe)}`,
      () => jumpToBound(stage, row, end),
      <Breakable text={text} />,
    );
  return (
    <div className={styles.figures} role="group" aria-label={`Closure in ${title}`}>
      <p>
        {isInline && <span>{'keeps '}</span>}
        {/* All rows use one size of type, or a larger closure would be set in smaller digits. */}
        <Sentence
          as="b"
          className={widest > 9999 ? styles.longSize : styles.size}
          title="The size of the closure"
        >
          <Count value={size} />{' '}
        </Sentence>
        {isInline && <span>{'· '}</span>}
        {extras === 0n ? (
          <Extras count={0n} />
        ) : (
          jump('Go to the next extra value', () => jumpToNextExtra(stage, row), <Extras count={extras} />)
        )}
      </p>
      <div className={styles.bar} aria-hidden>
        <i style={{ width: share(size - extras) }} />
        {extras > 0n && <MarkedText state="extra" style={{ width: share(extras) }} />}
      </div>
      {domain ? (
        <div className={styles.subsetBounds}>
          <p translate="no">
            <Breakable text={boundsText(row, domain, LONGEST_BOUND)} />
          </p>
          {representation.occurrences && isSetUniverse(universe) && (
            <Sentence>{elementStatesText(universe, domain)}</Sentence>
          )}
        </div>
      ) : (
        <p className={styles.bounds} translate="no">
          {bound('lower', `⟨${lower},`)} {bound('upper', `${upper}⟩`)}
        </p>
      )}
    </div>
  );
});
