import { hasDefinition } from '../../language/orderText.ts';
import { isOneOrder, type Representation } from '../../representations/representation.ts';
import { orderRecipe } from '../../ui/words.ts';

/** What a representation keeps bounds on. */
export function recipeOf(representation: Representation): string {
  const { orders, occurrences, keys, inUse } = representation;
  if (isOneOrder(representation))
    return hasDefinition(inUse.name) ? inUse.name.slice('order('.length, -1) : orderRecipe(inUse);
  if (!occurrences) return 'linked pair';
  return keys.length === 0
    ? 'subset bounds'
    : ['subset', ...keys, ...orders.map(({ name }) => name)].join(', ');
}
