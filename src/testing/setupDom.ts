import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

afterEach(cleanup);

// Temml refuses to typeset unless the page is in standards mode, which the simulated one does not report.
Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat', configurable: true });

// The simulated page has no MathML elements of its own, so they lack the `style` that Temml sets.
const createElementNS = document.createElementNS.bind(document);
document.createElementNS = (namespace, name) => {
  const element = createElementNS(namespace, name);
  return 'style' in element ? element : Object.assign(element, { style: {} });
};

// Motion is reduced, as in the browser tests, since the simulated page reports a cancelled animation as an error.
happyDOM.settings.device.prefersReducedMotion = 'reduce';
