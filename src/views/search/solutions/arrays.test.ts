import { expect, test } from 'vitest';
import { parseModel } from '../../../language/model.ts';
import { GALLERY } from '../../../scenario/gallery.ts';
import { golfers } from '../../../scenario/problems/golfers.ts';
import { steiner } from '../../../scenario/problems/steiner.ts';
import { groupsOf } from './arrays.ts';

const shapes = (text) =>
  groupsOf(parseModel(text)).map(({ array, variables, rows, isHelper }) =>
    [
      array ?? 'loose',
      rows?.map((row) => row.variables.length).join('+') ?? variables.length,
      isHelper ? 'helper' : [],
    ]
      .flat()
      .join(' '),
  );

test.each([
  [GALLERY.steiner.text, ['B 4', 'Z 3+2+1 helper']],
  [
    `${GALLERY.steiner.text.replace('b = 4', 'b = 3').replaceAll('Z[', 'Both[')}1 ∈ B[1]`,
    ['B 3', 'Both 2+1 helper'],
  ],
  [`${steiner({ t: 2, k: 3, u: 3, b: 3, v: 2 }).text}var Extra`, ['loose 3', 'Z 2+1 helper', 'loose 1']],
  [golfers({ w: 2, m: 3, n: 3, g: 2, p: 4, v: 2 }).text, ['G 2+2', 'Z 2+2 helper']],
  [GALLERY.setGolfers.text, ['Week 3+3+3+3']],
  [GALLERY.sums.text, ['Part 3', 'loose 1']],
  ['universe {1,2}; var X, Y, Z; X ∩ Y = Z', ['loose 3']],
  ['universe {1,2}; var A, B[1..2]; B[1] = A ∩ {1}', ['loose 1', 'B 2']],
  ['universe {1,2}; var B[1..3]; B[3] = B[1] ∩ B[2]', ['B 3']],
])('a model is drawn in its shape, with its helpers apart: %#', (text, expected) => {
  expect(shapes(text)).toEqual(expected);
});
