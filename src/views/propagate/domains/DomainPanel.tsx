import type { ReactNode, Ref } from 'react';
import { withNames } from '../../../scenario/ownOrders.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { variableName } from '../../common/phrases.ts';
import { recipeOf } from '../../common/recipe.ts';
import { domainBefore, type Moment } from '../moment.ts';
import { DomainFigures } from './DomainFigures.tsx';
import { DomainRanges } from './DomainRanges.tsx';
import styles from './Domains.module.css';
import type { DomainsProps } from './Domains.tsx';
import { DomainTimeline } from './DomainTimeline.tsx';
import type { Fit } from './fit.ts';
import { NumberLine } from './NumberLine.tsx';
import type { RowProps } from './row.ts';

interface DomainPanelProps extends Pick<DomainsProps, 'summaryOf' | 'nameOf' | 'asked' | 'onPick' | 'guess'> {
  readonly moment: Moment;
  readonly side: 0 | 1;
  readonly variables: readonly number[];
  readonly fit: Fit;
  readonly ref?: Ref<HTMLElement>;
}

const withoutOwnNames = (text: string): string => withNames([], text);

/** The domains under one representation. */
export function DomainPanel({ moment, side, variables, fit, ref, ...props }: DomainPanelProps): ReactNode {
  const { summaryOf, nameOf = withoutOwnNames, asked, onPick, guess } = props;
  const { model, trace, state } = moment;
  const { representation } = trace;
  const name = nameOf(representation.name);

  function pictureOf(variable: number, label: string): ReactNode {
    const row: RowProps = {
      ...{ moment, variable, label },
      asked: asked?.side === side && asked.variable === variable ? asked.value : null,
      guess: side === 0 && guess?.variable === variable ? guess : undefined,
      onPick: (value) => onPick?.({ side, variable, value }),
    };
    if (state.domains[variable].isInteger)
      return <NumberLine {...row} width={fit.pictureWidth / fit.scale} scale={fit.scale} />;
    if (representation.occurrences) return <DomainRanges {...row} />;
    return <DomainTimeline {...row} lines={fit.lines} hasOverview={fit.layout !== 'plain'} />;
  }
  // Integers alone have the same domains in every representation, so then its name says nothing.
  const isNamed = model.variables.length > 0 || summaryOf !== undefined;
  return (
    <section ref={ref} className={styles.panel} aria-label={side === 0 ? name : `${name}, beside it`}>
      {isNamed && (
        <header>
          <h2 translate="no">{name}</h2>
          <Sentence as="span" className={`${styles.recipe} quiet`}>
            {nameOf(recipeOf(representation))}
          </Sentence>
          {summaryOf?.(moment, side)}
        </header>
      )}
      {variables.map((variable) => {
        const label = `${variableName(model, variable)} in ${name}`;
        return (
          <div key={variable} role="group" aria-label={`Domain of ${label}`} className={styles.row}>
            <h3 translate="no" data-current={domainBefore(moment, variable) !== null}>
              {variableName(model, variable)}
            </h3>
            {pictureOf(variable, label)}
            <DomainFigures {...{ moment, variable, nameOf }} />
          </div>
        );
      })}
    </section>
  );
}
