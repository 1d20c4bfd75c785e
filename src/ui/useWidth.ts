import { useLayoutEffect, useState } from 'react';

/** CSS pixels to one drawing unit. Pictures are drawn in sixteenths of a rem, so they grow with the text. */
export function unitSize(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}

/** The length in CSS of some drawing units. */
export function rem(units: number): string {
  return `${units / 16}rem`;
}

type Ref = (element: Element | null) => void;

let remRuler: HTMLElement | undefined;

/** An element one rem wide, to observe: a change of text size need not change any other's width. */
function ruler(): HTMLElement {
  if (!remRuler) {
    remRuler = document.body.appendChild(document.createElement('div'));
    remRuler.style.width = '1rem';
  }
  return remRuler;
}

/** A ref for an element, and one of its lengths in drawing units: 0 until it has been laid out. */
function useLength(side: 'width' | 'height'): [ref: Ref, length: number] {
  const [element, setElement] = useState<Element | null>(null);
  const [length, setLength] = useState(0);
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => setLength(Math.floor(element.getBoundingClientRect()[side] / unitSize()));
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
