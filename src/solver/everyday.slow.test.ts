import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseModel } from '../language/model.ts';
import answers from '../testing/expected/everyday/answers.json';
import { solve } from './solve.ts';

const everyday = (name) => readFileSync(`src/testing/expected/everyday/${name}.txt`, 'utf8');

describe.each(['LVL', 'SB'])('in %s', (name) => {
  test.each(Object.entries(answers))('quick propagation answers %s', (title, { mode, ...answer }) =>
    expect(solve(parseModel(everyday(title)), name, { mode, propagation: 'quick' })).toMatchObject(answer),
  );
});
