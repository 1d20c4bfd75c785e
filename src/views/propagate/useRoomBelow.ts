import { useLayoutEffect, useState } from 'react';
import { unitSize } from '../../ui/useWidth.ts';

/** Returns a ref, and the height in drawing units from its element's top to the foot of the unscrolled window. */
export function useRoomBelow(): [ref: (element: Element | null) => void, room: number] {
  const [element, setElement] = useState<Element | null>(null);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    if (!element) return undefined;
    const measure = (): void =>
      setRoom(Math.floor((innerHeight - element.getBoundingClientRect().top - scrollY) / unitSize()));
    measure();
    // Whatever moves the element resizes one of the boxes around it.
    const observer = new ResizeObserver(measure);
    for (let box: Element | null = element; box; box = box.parentElement) observer.observe(box);
    addEventListener('resize', measure);
    return () => {
      observer.disconnect();
      removeEventListener('resize', measure);
    };
  }, [element]);
  return [setElement, room];
}
