import type { Universe } from '../../kernel/multiset.ts';
import { titlesOf, withNames } from '../../scenario/ownOrders.ts';
import type { Inputs } from '../../scenario/schema.ts';
import type { MountedFigure } from '../../store/figures.ts';
import { abridged } from '../../ui/words.ts';
import type { Mark, View } from './view.ts';

const LONGEST_FACT = 160;

/** What a reader needs to know about a figure that has left its page. */
export interface Description {
  readonly title: string;
  readonly facts: readonly string[];
  readonly legend: readonly Mark[];
  readonly marks?: readonly string[];
  readonly elements?: Universe;
}

/** Describes a figure by its picture's descriptor, and adds the definitions of the user's orders that it names. */
export function descriptionOf(figure: MountedFigure, view: View, inputs: Inputs): Description {
  const { own } = inputs.orders;
  const picture = view.pictures(inputs).find(({ id }) => id === figure.picture);
  const title = withNames(own, figure.title);
  const words = `${title} ${figure.element?.textContent ?? ''}`;
  const definitions = titlesOf(own).flatMap((name, i) =>
    words.includes(name) ? [`${name} = ${own[i].definition}`] : [],
  );
  const facts = [...(picture?.facts(inputs) ?? []), ...(figure.facts ?? []), ...definitions]
    .filter((fact) => fact.trim())
    .map((fact) => abridged(fact.replace(/\s+/g, ' '), LONGEST_FACT));
  const legend = (picture?.legend ?? []).map((mark) =>
    mark.definition ? { ...mark, meaning: `${mark.meaning}: ${mark.definition}` } : mark,
  );
  return { title, facts, legend, marks: figure.marks, elements: figure.elements };
}
