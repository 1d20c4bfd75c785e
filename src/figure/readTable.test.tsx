import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { tableOf } from './readTable.ts';

test('a table is read with its spans, its exact counts and its bold cells, and without its controls', () => {
  const { container } = render(
    <table>
      <caption>A note</caption>
      <thead>
        <tr>
          <th colSpan={2}>
            Order<button data-screen-only>Sort</button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th rowSpan={2}>LL</th>
          <td>
            <span title="1,234,567">
              1.2×10<sup>6</sup>
            </span>
          </td>
        </tr>
        <tr>
          <td>
            <b>3</b>
          </td>
        </tr>
      </tbody>
    </table>,
  );
  expect(tableOf(container.firstChild, 'Sizes')).toMatchObject({
    title: 'Sizes',
    note: 'A note',
    head: [[{ text: 'Order', span: 2 }]],
    body: [
      [
        { text: 'LL', strong: false },
        { text: '1.2×10⁶', value: '1,234,567' },
      ],
      [{ text: '' }, { text: '3', strong: true }],
    ],
  });
});
