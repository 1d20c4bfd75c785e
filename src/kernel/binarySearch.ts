/**
 * The index of the first item that passes a test, or the number of items if none does.
 * Every item after one that passes must pass too.
 */
export function firstPassing<Item>(items: ArrayLike<Item>, passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}
