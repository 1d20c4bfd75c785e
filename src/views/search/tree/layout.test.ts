import { expect, test } from 'vitest';
import { parseModel } from '../../../language/model.ts';
import { GALLERY } from '../../../scenario/gallery.ts';
import { steiner } from '../../../scenario/problems/steiner.ts';
import { racerOf } from '../../../scenario/search.ts';
import { Race } from '../../../worker/race.ts';
import { layOutTrees } from './layout.ts';
import { isSubtree, outlineOf } from './outline.ts';

const OPTIONS = { fontSize: 12.5, leastFontSize: 11, mostScale: 1.4, leastScale: 0.25 };

function rootsOf(text, racers, fold) {
  const model = parseModel(text);
  const race = new Race({
    model,
    racers: racers.map((name) => racerOf(name)),
    mode: 'best',
    timeLimitMs: Infinity,
  });
  race.run(Infinity);
  const { nodes, summaries } = race.report();
  return nodes.map((own, i) => outlineOf({ nodes: own, summaries: summaries[i] }, fold, new Set(), true));
}

const breadth = ({ placed }) =>
  Math.max(...placed.map(({ x, width }) => x + width / 2)) -
  Math.min(...placed.map(({ x, width }) => x - width / 2));

test.each([
  ['a Steiner system', steiner({ t: 3, k: 4, u: 4, b: 4, v: 2 }).text, ['LVL', 'LL'], true],
  ['an unfolded one', steiner({ t: 2, k: 3, u: 3, b: 3, v: 2 }).text, ['LVL', 'LL'], false],
  ['the golfers', GALLERY.golfers.text, ['VL', 'LL'], true],
  ['the fruit boxes', GALLERY.variety.text, ['LVL', 'LL'], true],
])('on %s the tree with fewer fails is narrower, and both fit', (_, text, racers, fold) => {
  const roots = rootsOf(text, racers, fold);
  expect(roots[0].counts.fails).toBeLessThan(roots[1].counts.fails);
  for (const [width, height] of [
    [950, 560],
    [800, 370],
    [360, 400],
  ]) {
    const trees = layOutTrees(roots, { width, height }, { ...OPTIONS, isStacked: width < 480 });
    expect(breadth(trees[0])).toBeLessThan(breadth(trees[1]));
    for (const { scale, panel, ...tree } of trees) {
      expect(tree.fontSize * scale).toBeGreaterThan(OPTIONS.leastFontSize - 0.01);
      expect(tree.width * scale).toBeLessThanOrEqual(panel.width + 1);
      expect(tree.height * scale).toBeLessThanOrEqual(panel.height + 1);
    }
    // Across both trees, a triangle with more leaves is wider.
    const leaves = ({ drawn: { counts } }) => counts.fails + counts.solutions;
    const triangles = trees.flatMap(({ placed }) => placed.filter(({ drawn }) => isSubtree(drawn)));
    const widths = triangles.sort((a, b) => leaves(a) - leaves(b)).map((node) => node.width);
    expect(widths).toEqual(widths.toSorted((a, b) => a - b));
  }
});
