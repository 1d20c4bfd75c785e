import type { ReactNode } from 'react';
import { fitsModel } from '../../solver/stepper/choices.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { IconButton } from '../../ui/Icon.tsx';
import { arcText, decisionText } from './phrases.ts';
import { useInput, withdraw } from './inputs.ts';
import type { Run } from './useRuns.ts';

const MOST_SHOWN = 5;

/** The user's own latest choices, each of which can be taken back. */
export function Choices({ run }: { readonly run: Run }): ReactNode {
  const nameOf = useNameOf();
  const choices = [...useInput('choices').entries()].filter(([, choice]) =>
    fitsModel(choice, run.model, run.trace.arcs.length),
  );
  if (choices.length === 0) return null;
  return (
    <div className="cluster choices" role="group" aria-label="Your choices">
      <span className="quiet">Your choices</span>
      {choices.length > MOST_SHOWN && (
        <button type="button" className="link quiet" onClick={() => withdraw(0)}>
          Undo all {choices.length}
        </button>
      )}
      {choices.slice(-MOST_SHOWN).map(([i, choice]) => {
        const text =
          choice.kind === 'revise'
            ? `revise ${arcText(run, choice.arc, 24)}`
            : nameOf(decisionText(run.model, choice));
        return (
          <span key={i} className="chip">
            <span className="quiet">{choice.at + 1}</span> {text}
            <IconButton bare icon="close" label={`Undo ${text}`} onClick={() => withdraw(i)} />
          </span>
        );
      })}
    </div>
  );
}
