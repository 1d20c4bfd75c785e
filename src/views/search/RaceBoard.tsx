import type { CSSProperties, ReactNode } from 'react';
import { printCount } from '../../kernel/print.ts';
import type { Model } from '../../language/syntax.ts';
import { MOST_RACERS } from '../../scenario/search.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { IconButton } from '../../ui/Icon.tsx';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import { anotherRacer, editSearch, useMode, useRacerNames } from './inputs.ts';
import { StoppedEarly } from './StoppedEarly.tsx';
import type { Racer } from './useRace.ts';
import { exactNote, outcomeText, raceSentence, secondsText } from './words.ts';

interface RaceBoardProps {
  readonly racers: readonly Racer[];
  readonly model: Model;
}

/** The racers' counts as they grow, with their fails as bars on one scale. */
export function RaceBoard({ racers, model }: RaceBoardProps): ReactNode {
  const names = useRacerNames();
  const nameOf = useNameOf();
  const listsAll = useMode(model) === 'all';
  const most = Math.max(1, ...racers.map(({ fails }) => fails));
  return (
    <section
      className="race"
      aria-label="Race"
      style={{ '--digits': printCount(most).length } as CSSProperties}
    >
      <div className="table-scroll">
        <table className="figures" aria-label="Race">
          <thead>
            <tr>
              <th scope="col">Representation</th>
              <th scope="col" className="race-fails">
                Fails
              </th>
              <th scope="col">Nodes</th>
              <th scope="col">Time</th>
              <th scope="col">Result</th>
            </tr>
          </thead>
          <tbody>
            {racers.map((racer, i) => (
              <tr key={i}>
                <th scope="row">
                  <span className="racer-name">{nameOf(racer.name)}</span>
                  <span className="controls">
                    <RepresentationSelect
                      label={`Racer ${i + 1}`}
                      value={racer.name}
                      onChange={(name) => editSearch({ racers: names.with(i, name) })}
                    />
                    <IconButton
                      bare
                      icon="close"
                      label={`Remove ${nameOf(racer.name)}`}
                      disabled={names.length === 1}
                      onClick={() => editSearch({ racers: names.toSpliced(i, 1) })}
                    />
                  </span>
                </th>
                <td className="race-fails">
                  <div>
                    <b>{printCount(racer.fails)}</b>
                    <span>
                      <i style={{ width: `${(100 * racer.fails) / most}%` }} />
                    </span>
                  </div>
                </td>
                <td>{printCount(racer.nodes)}</td>
                <td>{racer.elapsedMs === null ? '–' : secondsText(racer.elapsedMs)}</td>
                <td>{outcomeText(racer, listsAll)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p>
        <span role="status">
          <Glossed>{nameOf(raceSentence(racers))}</Glossed>
        </span>{' '}
        <StoppedEarly {...{ model, racers }} />
        <span className="quiet">{exactNote(names)}</span>
        {names.length < MOST_RACERS && (
          <button
            type="button"
            className="link controls"
            onClick={() => editSearch({ racers: [...names, anotherRacer(names)] })}
          >
            Add a racer
          </button>
        )}
      </p>
    </section>
  );
}
