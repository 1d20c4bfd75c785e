import { useState, type ReactNode } from 'react';
import { asDeclared } from '../../solver/variables.ts';
import { useFigure, type Figure } from '../../store/figures.ts';
import { useNameOf } from '../../store/ownOrders.ts';
import { IconButton } from '../../ui/Icon.tsx';
import type { Size } from '../../ui/useWidth.ts';
import { Legend } from '../common/Legend.tsx';
import { domainMarks, DOMAINS_LEGEND } from './legend.tsx';
import type { Moment } from './moment.ts';
import { SceneDomains, useAsked, useLatticeVariable, withSubjectsFirst } from './SceneDomains.tsx';
import type { Propagation } from './usePropagation.ts';
import { Verdict } from './Verdict.tsx';

const PAGE = 12;
/** With more variables than this the rows run off the screen, so those of the present step are put first. */
const MOST_IN_ORDER = 6;

interface DomainsSectionProps {
  readonly propagation: Propagation;
  readonly size: Size;
}

/** The domains on the page. Variables are shown a page at a time. */
export function DomainsSection({ propagation, size }: DomainsSectionProps): ReactNode {
  const { moments, told, position } = propagation;
  const { model } = told;
  const [asked, onLattice, nameOf] = [useAsked(moments), useLatticeVariable(moments[0]), useNameOf()];
  const declared = asDeclared(model);
  const count = declared.length;
  const [wanted, setFirst] = useState(0);
  const first = wanted < count ? wanted : 0;
  const page = declared.slice(first, first + PAGE);
  const variables =
    onLattice !== null ? [onLattice] : count <= MOST_IN_ORDER ? page : withSubjectsFirst(told, asked, page);

  const figureOf = (title: string, shown: readonly Moment[]): Figure => ({
    picture: 'domains',
    title,
    marks: domainMarks(shown, variables),
    elements: model.variables.length > 0 ? model.universe : undefined,
    facts: [position],
  });
  const panelFigure = (moment: Moment | undefined): Figure | null =>
    moment && onLattice === null
      ? figureOf(`Domains in ${nameOf(moment.trace.representation.name)}`, [moment])
      : null;
  const whole =
    onLattice !== null
      ? figureOf(`The domain of ${model.variables[onLattice]} on the lattice`, moments)
      : moments.length > 1
        ? figureOf('Domains in both representations', moments)
        : null;
  const ref = useFigure(whole);
  const panelRefs = [useFigure(panelFigure(moments[0])), useFigure(panelFigure(moments.at(1)))];
  return (
    <>
      <SceneDomains
        {...{ moments, size, variables, ref, panelRefs }}
        summaryOf={(moment) => <Verdict {...{ moment, propagation }} />}
      />
      {count > PAGE && onLattice === null && (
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
          <span>{`Variables ${first + 1} to ${Math.min(count, first + PAGE)} of ${count}, after those of this step`}</span>
        </div>
      )}
      <div className="appendix">
        <Legend legend={DOMAINS_LEGEND} marks={domainMarks(moments, variables)} />
      </div>
    </>
  );
}
