import { useCallback, useLayoutEffect, useRef } from 'react';

/** One lasting function that calls the latest handler, so that handing it down redraws nothing. */
export function useSteady<Input>(handler: (input: Input) => void): (input: Input) => void {
  const latest = useRef(handler);
  useLayoutEffect(() => {
    latest.current = handler;
  });
  return useCallback((input) => latest.current(input), []);
}
