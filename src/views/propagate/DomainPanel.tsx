import { useMemo, type ReactNode } from 'react';
import type { Universe } from '../../kernel/multiset.ts';
import { printCount } from '../../kernel/print.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { sharedOrdering } from '../../store/universe.ts';
import { Count, isLong } from '../../ui/Count.tsx';
import { useDrawingMode, type DrawingMode } from '../../ui/presented.ts';
import { designTiles, type TileDesign } from '../../ui/tile/design.ts';
import { INSET } from '../../ui/timeline/Sheet.tsx';
import { useWidth } from '../../ui/useWidth.ts';
import { plural } from '../../ui/words.ts';
import { recipeOf } from '../common/recipe.ts';
import { DomainFigures } from './DomainFigures.tsx';
import { DomainRanges } from './DomainRanges.tsx';
import { DomainTimeline } from './DomainTimeline.tsx';
import { domainBefore, isWipedOut, type Moment } from './moment.ts';
import { NumberLine } from './NumberLine.tsx';
import { Pace } from './Pace.tsx';
import { arcText, variableName } from './phrases.ts';
import { Representations } from './Representations.tsx';
import { endingOf } from './story.ts';

/** The greatest height of a tile's dots. It is small, since six rows and a network have to share one screen. */
const TALLEST_GLYPH = 24;
const MOST_FACTORS = 5;

/** Tiles widened a little, so that a whole number of them fills the row. */
function wholeTiles(
  universe: Universe,
  span: number,
  mode: DrawingMode,
): { design: TileDesign; room: number } {
  const { pitch } = designTiles(universe, span, 1, TALLEST_GLYPH, mode);
  const room = Math.max(1, Math.floor(span / pitch + 0.01));
  return { room, design: designTiles(universe, span, span / room / pitch, TALLEST_GLYPH, mode) };
}

function Tuples({ sizes }: { readonly sizes: readonly (bigint | null)[] }): ReactNode {
  if (sizes.length === 0 || !sizes.every((size) => size !== null)) return null;
  const tuples = sizes.reduce((product, size) => product * size);
  const factors =
    sizes.length > 1 &&
    !isLong(tuples) &&
    sizes.length <= MOST_FACTORS &&
    sizes.every((size) => size < 10_000n);
  return (
    <span className="quiet">
      {factors && `${sizes.map(printCount).join(' × ')} = `}
      <Count value={tuples} /> {plural(tuples, 'tuple')}
    </span>
  );
}

interface DomainPanelProps {
  readonly moment: Moment;
  readonly side: 0 | 1;
  readonly variables: readonly number[];
  readonly isComplete: boolean;
  /** The other representation is revising an arc that does not wait in this one. */
  readonly isIdle: boolean;
}

/** The domains under one representation, a row for each variable. */
export function DomainPanel({ moment, side, variables, isComplete, isIdle }: DomainPanelProps): ReactNode {
  const { model, trace, state } = moment;
  const { occurrences, inUse } = trace.representation;
  const nameOf = useNameOf();
  const name = nameOf(trace.representation.name);
  const [gauge, width] = useWidth();
  const span = Math.max(160, width - 2 * INSET);
  const mode = useDrawingMode();
  const { design, room } = useMemo(
    () => wholeTiles(model.universe, span, mode),
    [model.universe, span, mode],
  );
  const ending = endingOf(moment, isComplete);

  function pictureOf(variable: number): ReactNode {
    const props = { moment, side, variable };
    const { isInteger } = state.domains[variable];
    if (occurrences && !isInteger) return <DomainRanges {...props} />;
    if (width === 0) return null;
    return isInteger ? (
      <div className="domain-picture">
        <NumberLine {...props} width={width} />
      </div>
    ) : (
      <DomainTimeline {...{ ...props, design, room }} ordering={sharedOrdering(model.universe, inUse)} />
    );
  }
  return (
    <section
      className="domain-panel"
      aria-label={side === 0 ? name : `${name}, beside it`}
      data-figure={`Domains in ${name}`}
    >
      <header className="cluster">
        <h2>{name}</h2>
        {!isOneOrder(trace.representation) && (
          <span className="quiet">{nameOf(recipeOf(trace.representation))}</span>
        )}
        <Tuples sizes={state.sizes} />
        {ending && (
          <span
            className={
              state.failure
                ? 'ending failed'
                : state.queue.length + state.unproved.length > 0
                  ? 'ending unsure'
                  : 'ending'
            }
          >
            {ending}
          </span>
        )}
        {side === 1 && !ending && moment.running !== null && (
          <span className="quiet">revising {arcText(moment, moment.running, 24)}</span>
        )}
        {isIdle && !ending && <span className="quiet">nothing to do on this arc</span>}
        {side === 0 && !occurrences && <span className="quiet controls">Click a value to ask why.</span>}
        {side === 0 ? <Representations /> : <Pace />}
      </header>
      <div className="domain-row gauge">
        <div className="domain-picture" ref={gauge} />
      </div>
      {variables.map((variable) => (
        <div
          key={variable}
          role="group"
          aria-label={`Domain of ${variableName(model, variable)} in ${name}`}
          className="domain-row"
        >
          <h3 className={domainBefore(moment, variable) ? 'current' : undefined}>
            {variableName(model, variable)}
          </h3>
          {pictureOf(variable)}
          <DomainFigures
            universe={model.universe}
            representation={trace.representation}
            domain={isWipedOut(moment, variable) ? null : state.domains[variable]}
            size={state.sizes[variable]}
          />
        </div>
      ))}
    </section>
  );
}
