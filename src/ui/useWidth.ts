import { useLayoutEffect, useState } from 'react';

/** How many CSS pixels make a drawing unit. That unit is a sixteenth of a rem, so pictures grow with the text. */
export function unitSize(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}

/** The length in CSS of some drawing units. */
export function rem(units: number): string {
  return `${units / 16}rem`;
}

type Ref = (element: Element | null) => void;

let remRuler: HTMLElement | undefined;

/** An element one rem wide. Observing it detects a change of text size, which may resize nothing else. */
function ruler(): HTMLElement {
  if (!remRuler) {
    remRuler = document.body.appendChild(document.createElement('div'));
    remRuler.style.width = '1rem';
  }
  return remRuler;
}

/** An element's outer length in pixels, before any transform, so that a scaled thumbnail is laid out as a slide is. */
function laidOut(element: Element, side: 'width' | 'height'): number {
  return parseFloat(getComputedStyle(element)[side]) || 0;
}

/** Returns a ref, and its element's width or height in drawing units, which is 0 until it has been laid out. */
function useLength(side: 'width' | 'height'): [ref: Ref, length: number] {
  const [element, setElement] = useState<Element | null>(null);
  const [length, setLength] = useState(0);
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => setLength(Math.floor(laidOut(element, side) / unitSize()));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    observer.observe(ruler());
    return () => observer.disconnect();
  }, [element, side]);
  return [setElement, length];
}

export const useWidth = (): [ref: Ref, width: number] => useLength('width');
export const useHeight = (): [ref: Ref, height: number] => useLength('height');

/** The room that a picture is given, in drawing units. */
export interface Size {
  readonly width: number;
  /** Infinity on a page that scrolls, where a picture takes the height that it needs. */
  readonly height: number;
}
