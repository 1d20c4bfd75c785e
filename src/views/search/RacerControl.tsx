import type { ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import type { Racer } from '../../scenario/search.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Popup } from '../../ui/Popup.tsx';
import { Select } from '../../ui/Select.tsx';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import styles from './settings.module.css';
import { racerLabel } from './racerLabels.ts';

const PROPAGATION = [
  ['exact', 'Exact: on every constraint'],
  ['quick', 'Quick: exact only if cheap'],
] as const;

const VARIABLES = [
  ['declared', 'The first one declared'],
  ['smallest', 'First-fail: fewest values'],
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
  /** The model's universe. The menu leaves out orders that coincide in it. */
  readonly universe?: Universe;
  readonly onChange: (change: Partial<Racer>) => void;
  readonly onAdd?: () => void;
  readonly onRemove?: () => void;
}

/** One button that names a racer's settings, and opens to change them. */
export function RacerControl(props: RacerControlProps): ReactNode {
  const { label, racer, rivals, universe, onChange, onAdd, onRemove } = props;
  const title = useNameOf()(racerLabel(racer, rivals));
  return (
    <Popup bare isPrinted align="left" label={title} name={`${label}: ${title}`}>
      {(close) => (
        <div className={styles.settings}>
          <span>Representation</span>
          <RepresentationSelect
            label="Representation"
            value={racer.representation}
            universe={universe}
            onChange={(representation) => onChange({ representation })}
          />
          <span>Propagation</span>
          <Select
            label="Propagation"
            options={PROPAGATION}
            value={racer.propagation}
            onChange={(propagation) => onChange({ propagation })}
          />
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
          <div className="cluster">
            {(
              [
                ['Add a racer', onAdd],
                ['Remove this racer', onRemove],
              ] as const
            ).map(
              ([text, act]) =>
                act && (
                  <button
                    key={text}
                    type="button"
                    onClick={() => {
                      close();
                      act();
                    }}
                  >
                    {text}
                  </button>
                ),
            )}
          </div>
        </div>
      )}
    </Popup>
  );
}
