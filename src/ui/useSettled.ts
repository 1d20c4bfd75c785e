import { startTransition, useEffect, useState } from 'react';

const PAUSE_MS = 100;

/** A value as it was at the last pause in its changes, for work that must not take a frame from them. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(() => value);
  useEffect(() => {
    const timer = setTimeout(() => startTransition(() => setSettled(() => value)), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
