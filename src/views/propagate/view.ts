import { createElement } from 'react';
import type { Inputs } from '../../scenario/schema.ts';
import { modelFacts } from '../common/facts.ts';
import type { Mark, Picture, Steps, View } from '../common/view.ts';
import { DOMAINS_LEGEND, NETWORK_LEGEND } from './legend.tsx';
import { PropagationPicture, TITLES } from './pictures.tsx';
import { PropagateView } from './PropagateView.tsx';
import { lastTick, runsIfSmall } from './runs.ts';

const steps: Steps = {
  unit: 'step',
  at: ({ propagate }) => propagate.step,
  goTo: (inputs, step) => ({ ...inputs, propagate: { ...inputs.propagate, step: step ?? 0, fine: 0 } }),
  last({ propagate }) {
    const runs = runsIfSmall(propagate);
    return runs && lastTick(runs);
  },
};

function facts(inputs: Inputs): string[] {
  const { model, node, only } = inputs.propagate;
  return [
    ...modelFacts(model, inputs).slice(0, 3),
    only ? `only ${only.length} of its constraints` : '',
    node?.decisions.length ? `at the node ${node.decisions.join(';  ')}` : '',
  ];
}

function picture(id: keyof typeof TITLES, legend: readonly Mark[]): Picture {
  const Component: Picture['Component'] = ({ size }) => createElement(PropagationPicture, { id, size });
  return { id, title: TITLES[id], Component, facts, legend, steps };
}

const PICTURES = [
  picture('domains', DOMAINS_LEGEND),
  picture('network', NETWORK_LEGEND),
  picture('both', [...NETWORK_LEGEND, ...DOMAINS_LEGEND]),
];

export const view: View = {
  Page: PropagateView,
  pictures: () => PICTURES,
  model: ({ propagate }) => propagate.model,
};
