import { startTransition, useEffect, useState } from 'react';

const PAUSE_MS = 100;

/** Puts off an action, and returns the way to call it off. */
type Wait = (action: () => void) => () => void;

const afterPause: Wait = (action) => {
  const timer = setTimeout(action, PAUSE_MS);
  return () => clearTimeout(timer);
};

/** `useDeferredValue` would not do, since its work can come before the frame. */
export const afterPaint: Wait = (action) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const frame = requestAnimationFrame(() => (timer = setTimeout(action)));
  return () => {
    cancelAnimationFrame(frame);
    clearTimeout(timer);
  };
};

/** The last value to outlast a wait, for work that must not take a frame from its changes. */
export function useSettled<Value>(value: Value, wait: Wait = afterPause): Value {
  const [settled, setSettled] = useState(() => value);
  useEffect(() => wait(() => startTransition(() => setSettled(() => value))), [value, wait]);
  return settled;
}
