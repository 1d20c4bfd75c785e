const SIDES = ['before', 'after'] as const;

/**
 * Replaces ::before and ::after, whose boxes cannot be measured, with real elements. Returns a function that
 * undoes this. ui/paper.css switches the originals off.
 */
export function realisePseudoElements(root: Element): () => void {
  const hosts = [root, ...root.querySelectorAll(':not(svg, svg *)')];
  const found = hosts.flatMap((host) =>
    SIDES.flatMap((side) => {
      const style = getComputedStyle(host, `::${side}`);
      if (['none', 'normal'].includes(style.content)) return [];
      const double = document.createElement('span');
      for (const property of style) double.style.setProperty(property, style.getPropertyValue(property));
      double.textContent = [
        ...style.content.split('" / ')[0].matchAll(/attr\(([\w-]+)\)|"((?:\\.|[^"])*)"?/g),
      ]
        .map(([, attribute, text]) =>
          attribute ? host.getAttribute(attribute) : text.replace(/\\(.)/g, '$1'),
        )
        .join('');
      return [{ host, side, double }];
    }),
  );
  for (const { host, side, double } of found) {
    host.setAttribute('data-realised', '');
    host.insertAdjacentElement(side === 'before' ? 'afterbegin' : 'beforeend', double);
  }
  return () => {
    for (const { host, double } of found) {
      host.removeAttribute('data-realised');
      double.remove();
    }
  };
}
