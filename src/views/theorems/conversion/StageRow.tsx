import { useCallback, type ReactNode } from 'react';
import type { Multiset, Universe } from '../../../kernel/multiset.ts';
import { boundsHave } from '../../../solver/conversion.ts';
import { Count } from '../../../ui/Count.tsx';
import { Sentence } from '../../../ui/Sentence.tsx';
import type { Lines } from '../../../ui/timeline/lines.ts';
import { Timeline, type TimelineProps } from '../../../ui/timeline/Timeline.tsx';
import type { Mark } from '../../../ui/timeline/useListbox.ts';
import type { Value } from '../../../ui/timeline/values.ts';
import { WrappedTimeline } from '../../../ui/timeline/WrappedTimeline.tsx';
import { plural } from '../../../ui/words.ts';
import { boundsText } from './sentences.ts';
import styles from './StageRow.module.css';
import type { ConversionStage } from './stages.ts';

/** Marks a value by whether this stage let it in, pruned it, or left it as it was. */
function markIn(universe: Universe, { bounds, source }: ConversionStage, multiset: Multiset): Mark {
  const isIn = bounds !== null && boundsHave(universe, bounds, multiset);
  const wasIn = source ? source.bounds !== null && boundsHave(universe, source.bounds, multiset) : isIn;
  if (isIn)
    return wasIn ? { state: 'member', selected: true } : { state: 'extra', selected: true, remark: 'let in' };
  return wasIn ? { state: 'pruned', selected: false, remark: 'pruned' } : { state: 'plain', selected: false };
}

/** The stage's size, and how many values it let in or pruned. */
function SizeOf({ stage: { size, source, step } }: { readonly stage: ConversionStage }): ReactNode {
  const change = source && (step === 'convert' ? size - source.size : source.size - size);
  const verb = step === 'convert' ? 'let in' : 'pruned';
  return (
    <Sentence className={styles.size}>
      <b>
        <Count value={size} />
      </b>{' '}
      {plural(size, 'value')}
      {change !== null && ', '}
      {change === 0n && `none ${verb}`}
      {change !== null && change > 0n && (
        <span data-change={verb}>
          <Count value={change} /> {verb}
        </span>
      )}
    </Sentence>
  );
}

interface StageRowProps extends Pick<
  TimelineProps,
  'ordering' | 'window' | 'design' | 'cursor' | 'actions' | 'ends' | 'bands'
> {
  readonly stage: ConversionStage;
  /** Set if the stage is made from the first row and not from the one above, so that a rule sets it apart. */
  readonly apart: boolean;
  /** Puts the heading above the tiles, and not beside them. */
  readonly isStacked: boolean;
  /** Set if the row wraps or folds. Otherwise it is a window that pans. */
  readonly lines: Lines | null;
}

export function StageRow({ stage, apart, isStacked, lines, ...timeline }: StageRowProps): ReactNode {
  const { ordering, cursor } = timeline;
  const { universe } = ordering;
  const { title, bounds, source } = stage;
  const markOf = useCallback(({ multiset }: Value) => markIn(universe, stage, multiset), [universe, stage]);
  const inSight = bounds ? [ordering.rank(bounds.lower), ordering.rank(bounds.upper)] : [];
  const span = bounds?.kept === 'LL' ? { from: inSight[0], to: inSight[1] } : null;
  const drawn = { label: title, markOf, span, rings: cursor === null ? [] : [{ rank: cursor }] };
  return (
    <div
      className={styles.row}
      data-apart={apart || undefined}
      data-wraps={(lines && lines.count > 1) || undefined}
      data-stacked={isStacked || undefined}
      role="group"
      aria-label={title}
    >
      <header>
        <Sentence as="b">
          {source && <span aria-hidden>{apart ? 'or ' : '↓ '}</span>}
          {title}
        </Sentence>
        <p translate="no">{boundsText(universe, bounds)}</p>
        <SizeOf stage={stage} />
      </header>
      {lines ? (
        <WrappedTimeline {...timeline} {...drawn} lines={lines} inSight={inSight} />
      ) : (
        <Timeline {...timeline} {...drawn} />
      )}
    </div>
  );
}
