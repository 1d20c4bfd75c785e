/** Runs `read` with the export styles of ui/paper.css applied. No frame is painted meanwhile, so nothing flashes. */
export function withExportStyles<Result>(element: Element, read: () => Result): Result {
  const root = document.documentElement;
  root.toggleAttribute('data-exporting', true);
  for (const animation of element.getAnimations({ subtree: true }))
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  try {
    return read();
  } finally {
    root.toggleAttribute('data-exporting', false);
    // Transitions are finished at once, or colours would be seen to fade back from the light theme.
    for (const animation of document.getAnimations())
      if (animation instanceof CSSTransition) animation.finish();
  }
}
