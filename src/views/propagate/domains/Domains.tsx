import { useMemo, type CSSProperties, type ReactNode, type Ref } from 'react';
import { asDeclared } from '../../../solver/variables.ts';
import { useDrawingMode } from '../../../ui/presented.ts';
import { rem, type Size } from '../../../ui/useWidth.ts';
import type { Moment } from '../moment.ts';
import { DomainPanel } from './DomainPanel.tsx';
import styles from './Domains.module.css';
import { fitDomains } from './fit.ts';
import type { Asked, Guess } from './row.ts';

export interface DomainsProps {
  /** One for each representation. */
  readonly moments: readonly Moment[];
  readonly size: Size;
  /** The variables that get a row. By default, all. */
  readonly variables?: readonly number[];
  /** Whether the picture stands alone, and so grows to fill its size. */
  readonly fills?: boolean;
  /** What to write after each representation's name. */
  readonly summaryOf?: (moment: Moment, side: number) => ReactNode;
  /** Puts the user's names in place of orders' definitions. */
  readonly nameOf?: (text: string) => string;
  readonly asked?: Asked | null;
  readonly onPick?: (value: Asked) => void;
  /** It is drawn in the main representation. */
  readonly guess?: Guess;
  readonly ref?: Ref<HTMLDivElement>;
  readonly panelRefs?: readonly Ref<HTMLElement>[];
}

/** A panel for each representation, with a row for each variable. */
export function Domains({
  moments,
  size: { width, height },
  fills = false,
  ref,
  panelRefs,
  ...props
}: DomainsProps): ReactNode {
  const [{ model }, mode] = [moments[0], useDrawingMode()];
  const variables = props.variables ?? asDeclared(model);
  const [panels, rows] = [moments.length, variables.length];
  const fit = useMemo(
    () => fitDomains(model, { width, height }, { panels, rows, mode, fills }),
    [model, width, height, panels, rows, mode, fills],
  );
  const style = {
    '--name': rem(fit.nameWidth),
    '--figures': rem(fit.figuresWidth),
    '--row-gap': rem(fit.rowGap),
    '--scale': fit.scale,
    ...(fills && { width: rem(width), minHeight: height < Infinity ? rem(height) : undefined }),
  };
  return (
    <div
      ref={ref}
      className={styles.domains}
      style={style as CSSProperties}
      data-picture="domains"
      data-layout={fit.layout}
      data-abreast={fit.isAbreast}
    >
      {moments.map((moment, side) => (
        <DomainPanel
          key={side}
          {...props}
          {...{ moment, variables, fit }}
          side={side as 0 | 1}
          ref={panelRefs?.[side]}
        />
      ))}
    </div>
  );
}
