import { useLayoutEffect, useState } from 'react';

/** CSS pixels to one drawing unit. Pictures are drawn in sixteenths of a rem, so they grow with the text. */
export function unitSize(): number {
  return parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
}

/** The length in CSS of some drawing units. */
export function rem(units: number): string {
  return `${units / 16}rem`;
}

/** A ref for an element, and its width in drawing units: 0 until it has been laid out. */
export function useWidth(): [ref: (element: Element | null) => void, width: number] {
  const [element, setElement] = useState<Element | null>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void => setWidth(Math.floor(element.getBoundingClientRect().width / unitSize()));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return [setElement, width];
}
