import type { ComponentType, ReactNode } from 'react';
import type { Inputs } from '../../scenario/schema.ts';
import type { Size } from '../../ui/useWidth.ts';

/** One kind of mark in a picture, as its legend explains it. */
export interface Mark {
  readonly id: string;
  readonly meaning: string;
  /** Follows the meaning in an export, whose reader has no glossary. */
  readonly definition?: string;
  /** SVG shapes in a box of 26 by 20. */
  readonly sample: ReactNode;
}

/** How a slide steps through a picture. */
export interface Steps {
  /** The step on show. Null stands for the picture's usual state, such as a whole search. */
  readonly at: (inputs: Inputs) => number | null;
  readonly goTo: (inputs: Inputs, step: number | null) => Inputs;
  /** What a step is called, if not "step". */
  readonly unit?: 'step' | 'node';
  /** The last step, or null if it cannot be found quickly. */
  readonly last?: (inputs: Inputs) => number | null;
}

/** One thing that a view can show alone: on a slide, in a thumbnail, or in an exported figure. */
export interface Picture {
  /** Slides store it, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** The picture of the scene in context, with no controls, fitted to the size. */
  readonly Component: ComponentType<{ readonly size: Size }>;
  /** What a reader must know of the inputs once the picture has left its page, such as its universe and step. */
  readonly facts: (inputs: Inputs) => readonly string[];
  /** Every mark that the picture can have. A figure says which of them it does have. */
  readonly legend: readonly Mark[];
  readonly steps?: Steps;
}

/** All that the shell knows of a view. `src/views/NAME/view.ts` exports it as `view`. */
export interface View {
  /** The whole view, with its controls. */
  readonly Page: ComponentType;
  /** The pictures that the view has for these inputs, the main one first. */
  readonly pictures: (inputs: Inputs) => readonly Picture[];
  /** The text of the model that the pictures are about, for a slide to show beside them. */
  readonly model?: (inputs: Inputs) => string | null;
}
