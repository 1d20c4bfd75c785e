import { printCount } from '../../../kernel/print.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import { parseRepresentation } from '../../../representations/representation.ts';
import type { PropagateInputs } from '../../../scenario/propagate.ts';
import { decidedAt, linesAt, type Decided } from '../../../solver/replay/node.ts';
import { linesFor, printBranch } from '../../../solver/search/tree.ts';
import { modelAt, takeToPropagate } from '../../../store/propagation.ts';
import type { Scene } from '../../../store/scene.ts';
import { counted } from '../../../ui/words.ts';
import { variableName } from '../../common/phrases.ts';
import type { RaceView, Standing } from '../useRace.ts';
import type { DrawnNode } from './outline.ts';
import type { DrawnTree } from './useTrees.ts';

// What a node says, and how it opens in Propagate.

function choiceText({ id }: DrawnNode, { racer, wholeTree }: Standing, model: Model): string {
  const first = wholeTree.nodes.at(id + 1);
  if (racer.variables === 'declared' || first?.parent !== id) return '';
  return ` It takes ${variableName(model, first.branch!.variable)}, which has the fewest values.`;
}

export function nodeSentence(node: DrawnNode, standing: Standing, model: Model): string {
  const { kind, branch, bound, counts, failedChoices, objective } = node;
  const better =
    bound !== null &&
    ` and an objective ${model.objective!.sense === 'minimize' ? 'below' : 'above'} ${bound}`;
  const start = branch ? `With ${printBranch(branch, model)}${better || ''},` : 'Before any choice,';
  const below = `${counted(counts.nodes, 'node')}, with ${counted(counts.fails, 'fail')} and ${counted(counts.solutions, 'solution')}`;
  if (failedChoices)
    return `From ${printBranch(branch!, model)} on, ${printCount(failedChoices)} choices in a row fail. They make ${below}.`;
  switch (kind) {
    case 'choice':
      return `${start} propagation leaves some variable unfixed, so the search must choose.${choiceText(node, standing, model)}`;
    case 'fail':
      return `${start} propagation wipes out a domain. That is a fail${branch ? ', and the search goes back' : ''}.`;
    case 'solution':
      return `${start} every variable is fixed: a solution${objective === undefined ? '' : `, with objective ${objective}`}.`;
    case 'folded':
      return `${start} the search meets ${below}.`;
    case 'summary':
      return `${start} the search meets ${below}. That was counted exactly, but not recorded.`;
  }
}

/** A node as Propagate shows it. */
export interface Opening extends Pick<PropagateInputs, 'model' | 'main' | 'beside'> {
  readonly node: NonNullable<PropagateInputs['node']>;
}

/**
 * A node of one racer's tree, with the other racer beside it. The one that fails there comes first, since the network
 * and the sentences follow it.
 */
export function openingAt(race: RaceView, side: 0 | 1, decided: Decided, isRivalFirst: boolean): Opening {
  const { text, model, standings } = race;
  const [own, rival] = [standings[side], standings.at(1 - side) ?? standings[side]];
  const order = parseRepresentation(own.racer.representation, model.universe).inUse;
  const [first, second] = isRivalFirst ? [rival, own] : [own, rival];
  const [main, beside] = [first.racer.representation, second.racer.representation];
  return {
    model: text,
    main,
    beside: beside === main ? null : beside,
    node: { decisions: linesAt(model, order, decided), order: order.name, quick: first.weakened !== null },
  };
}

export function openingOf(race: RaceView, { side, standing }: DrawnTree, node: DrawnNode): Opening {
  const { nodes } = standing.tree;
  const isFollowerFirst = node.mark?.kind === 'earlier' || node.mark?.kind === 'saved';
  const opening = openingAt(race, side, decidedAt(nodes, node), isFollowerFirst);
  if (opening.beside) return opening;
  // In one representation, no comparison has to name its order.
  return { ...opening, node: { ...opening.node, decisions: linesFor(race.model, nodes, node), order: null } };
}

/** The model at a node, or the error if the node's decisions take it past a limit. */
export function modelOfOpening({ model, node }: Opening): Model | InputError {
  return attempt(() => modelAt(model, node));
}

/** Opens a node, unless it is past a limit. Its panel then shows the error. */
export function openNode(scene: Scene, race: RaceView, tree: DrawnTree, node: DrawnNode): void {
  const opening = openingOf(race, tree, node);
  if (!(modelOfOpening(opening) instanceof InputError)) takeToPropagate(scene, opening);
}
