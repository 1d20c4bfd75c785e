/** For animations made in script, which the rule in `tokens.css` does not reach. */
export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
