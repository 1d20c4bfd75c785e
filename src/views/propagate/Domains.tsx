import { useState, type CSSProperties, type ReactNode } from 'react';
import { namesOf } from '../../language/syntax.ts';
import { asDeclared } from '../../solver/variables.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { textWidth } from '../../ui/tile/label.ts';
import { DomainPanel } from './DomainPanel.tsx';
import type { Moment } from './moment.ts';
import { useInput } from './inputs.ts';
import './domains.css';

const PAGE = 12;
const MOST_STACKED = 4;
/** With more variables than this the rows run off the screen, so those of the present step are put first. */
const MOST_IN_ORDER = 6;
/** The room for a variable's name, in rem. A longer name wraps. */
const WIDEST_NAME = 9;

interface DomainsProps {
  /** One for each representation. */
  readonly moments: readonly Moment[];
  readonly isComplete: boolean;
  /** The step that was asked for is still being worked out, so these rows are about to move. */
  readonly isBehind: boolean;
}

/**
 * The panels of domains. Variables are shown a page at a time, after those that the step or the user's
 * question is about.
 */
export function Domains({ moments, isComplete, isBehind }: DomainsProps): ReactNode {
  const { model, scope, step, candidate } = moments.find((moment) => moment.step) ?? moments[0];
  const isSharedStep = useInput('together') && step !== null && !candidate;
  const asked = useInput('asked')?.variable;
  const declared = asDeclared(model);
  const count = declared.length;
  const [wanted, setFirst] = useState(0);
  const first = wanted < count ? wanted : 0;
  const page = declared.slice(first, first + PAGE);
  const variables =
    count <= MOST_IN_ORDER
      ? page
      : [...new Set([...(asked === undefined ? [] : [asked]), ...scope.slice(0, MOST_STACKED), ...page])];
  const nameWidth = Math.min(WIDEST_NAME, Math.max(0, ...namesOf(model).map(textWidth)) + 1.2);
  return (
    <>
      <div
        aria-busy={isBehind}
        style={{ '--name': `${nameWidth}rem` } as CSSProperties}
        className={count > MOST_STACKED ? 'domains abreast' : 'domains'}
        data-figure={moments.length > 1 ? 'Domains in both representations' : undefined}
      >
        {moments.map((moment, side) => (
          <DomainPanel
            key={side}
            moment={moment}
            side={side as 0 | 1}
            variables={variables}
            isComplete={isComplete}
            isIdle={isSharedStep && !moment.step}
          />
        ))}
      </div>
      {count > PAGE && (
        <div className="cluster quiet">
          <IconButton
            icon="left"
            label="Earlier variables"
            disabled={first === 0}
            onClick={() => setFirst(first - PAGE)}
          />
          <IconButton
            icon="right"
            label="Later variables"
            disabled={first + PAGE >= count}
            onClick={() => setFirst(first + PAGE)}
          />
          Variables {first + 1} to {Math.min(count, first + PAGE)} of {count}, after those of this step
        </div>
      )}
    </>
  );
}
