import { useEffect, useState } from 'react';
import { createStore, useStore } from 'zustand';
import type { TextFormat } from '../formats/table.ts';
import type { Universe } from '../kernel/multiset.ts';
import { perScene, useScene } from './scene.ts';

/** A picture or table as it is drawn now, which Export offers and a legend explains. */
export interface Figure {
  /** The id of its picture in the view's descriptor, which has the facts and the legend. */
  readonly picture: string;
  readonly title: string;
  /** The ids of the legend's marks that it has. */
  readonly marks?: readonly string[];
  /** The universe whose elements' colours it shows. */
  readonly elements?: Universe;
  /** Facts that do not follow from the inputs, such as that a search has not finished. */
  readonly facts?: readonly string[];
  /** Writes its data, if it is not simply the `table` element that is drawn. It must be memoised. */
  readonly write?: (format: TextFormat) => Promise<string>;
  /** What the written data leaves out, if anything. */
  readonly extent?: string;
}

export interface MountedFigure extends Figure {
  /** Null for data that can be written but is not drawn. */
  readonly element: Element | null;
}

const figuresIn = perScene(() => createStore<readonly MountedFigure[]>(() => []));

/** Lists a figure in its scene while the component is mounted. Returns a ref for the element that is to be exported. */
export function useFigure(figure: Figure | null): (element: Element | null) => void {
  const figures = figuresIn(useScene());
  const [element, setElement] = useState<Element | null>(null);
  const { write, elements, ...plain } = figure ?? {};
  // The plain fields are compared by value, so that a caller need not memoise them.
  const json = figure && JSON.stringify(plain);
  useEffect(() => {
    if (!json || (!element && !write)) return undefined;
    const mounted: MountedFigure = { ...(JSON.parse(json) as Figure), write, elements, element };
    figures.setState((all) => [...all, mounted], true);
    return () => figures.setState((all) => all.filter((other) => other !== mounted), true);
  }, [figures, json, element, write, elements]);
  return setElement;
}

export function useFigures(): readonly MountedFigure[] {
  return useStore(figuresIn(useScene()));
}
