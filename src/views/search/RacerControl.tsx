import type { ReactNode } from 'react';
import type { Racer } from '../../scenario/search.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Select } from '../../ui/Select.tsx';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import styles from './RacerControl.module.css';
import { racerLabel } from './racerLabels.ts';

const PROPAGATION = [
  ['exact', 'Exact: every bound has a support'],
  ['quick', 'Quick: exact only where that is cheap'],
] as const;

const VARIABLES = [
  ['declared', 'The first one declared'],
  ['smallest', 'First-fail: the one with fewest values'],
] as const;

const VALUES = [
  ['lower', 'Lower bound first'],
  ['upper', 'Upper bound first'],
  ['split', 'Split, lower half first'],
] as const;

interface RacerControlProps {
  /** What the racer is to its view, such as "Racer 1" or "Guide". */
  readonly label: string;
  readonly racer: Racer;
  /** The control also names the settings in which these differ. */
  readonly rivals?: readonly Racer[];
  /** Set for a replay's follower, which makes no choices. */
  readonly onlyPropagates?: boolean;
  readonly onChange: (change: Partial<Racer>) => void;
  readonly onRemove?: () => void;
}

/** One button that names a racer's settings, and opens to change them. */
export function RacerControl(props: RacerControlProps): ReactNode {
  const { label, racer, rivals, onlyPropagates, onChange, onRemove } = props;
  const title = useNameOf()(racerLabel(racer, rivals));
  return (
    <div role="group" aria-label={label}>
      <Popup label={title}>
        {(close) => (
          <div className={styles.settings}>
            <span>Representation</span>
            <RepresentationSelect
              label="Representation"
              value={racer.representation}
              onChange={(representation) => onChange({ representation })}
            />
            <span>Propagation</span>
            <Select
              label="Propagation"
              options={PROPAGATION}
              value={racer.propagation}
              onChange={(propagation) => onChange({ propagation })}
            />
            {!onlyPropagates && (
              <>
                <span>Variable</span>
                <Select
                  label="Variable"
                  options={VARIABLES}
                  value={racer.variables}
                  onChange={(variables) => onChange({ variables })}
                />
                <span>Value</span>
                <Select
                  label="Value"
                  options={VALUES}
                  value={racer.values}
                  onChange={(values) => onChange({ values })}
                />
              </>
            )}
            {onRemove && (
              <div>
                <button
                  type="button"
                  onClick={() => {
                    close();
                    onRemove();
                  }}
                >
                  Remove this racer
                </button>
              </div>
            )}
          </div>
        )}
      </Popup>
    </div>
  );
}
