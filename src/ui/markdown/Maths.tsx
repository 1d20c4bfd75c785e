import { useMemo, type ReactNode } from 'react';
import 'temml/dist/Temml-Local.css';
import styles from './Maths.module.css';
import { typeset } from './typeset.ts';

interface MathsProps {
  readonly tex: string;
  /** Whether the formula has a line of its own. */
  readonly isDisplayed: boolean;
  /** The earlier formulas that define macros. */
  readonly definitions: readonly string[];
}

export default function Maths({ tex, isDisplayed, definitions }: MathsProps): ReactNode {
  const formula = useMemo(() => {
    const result = typeset(tex, isDisplayed, definitions);
    if (typeof result === 'string') return result;
    for (const operator of result.querySelectorAll('mo')) {
      if (/[≺≻⪯⪰]/.test(operator.textContent)) operator.classList.add(styles.orderSymbol);
      if (/^[′″‴⁗]+$/.test(operator.textContent)) operator.classList.add(styles.prime);
    }
    return result;
  }, [tex, isDisplayed, definitions]);
  if (typeof formula !== 'string')
    return (
      <span
        key="formula"
        ref={(host) => host?.replaceChildren(formula)}
        className={styles.maths}
        translate="no"
      />
    );
  return (
    <span className={styles.problem}>
      <code>{tex}</code> ({formula})
    </span>
  );
}
