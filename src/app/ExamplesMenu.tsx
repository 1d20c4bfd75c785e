import type { ReactNode } from 'react';
import { EXAMPLES } from '../scenario/examples.ts';
import { completeScenario } from '../scenario/schema.ts';
import { openScenario } from '../store/scenario.ts';
import { Popup } from '../ui/Popup.tsx';

const GROUPS = [...new Set(EXAMPLES.map(({ group }) => group))];

export function ExamplesMenu(): ReactNode {
  return (
    <Popup label="Examples">
      {(close) =>
        GROUPS.map((group) => (
          <div key={group} className="menu" role="group" aria-label={group}>
            <h2 className="quiet">{group}</h2>
            {EXAMPLES.filter((example) => example.group === group).map(({ title, scenario }) => (
              <button
                key={title}
                type="button"
                onClick={() => {
                  openScenario(completeScenario(scenario));
                  close();
                }}
              >
                {title}
              </button>
            ))}
          </div>
        ))
      }
    </Popup>
  );
}
