import { expect, test } from 'vitest';
import { parseModel, solve } from '../../index.ts';
import { lessonSlide } from '../slides.ts';
import { answerText, judge, startText } from './task.ts';

const [mend, forall, all] = ['model-mend', 'model-forall', 'model-all'].map((id) => lessonSlide(id).task);

test.each([mend, forall, all])(
  'a task starts wrong, and its answer has the solutions that the solver finds',
  (task) => {
    expect(judge(task, startText(task))).toHaveProperty('example');
    const found = [];
    solve(parseModel(answerText(task)), 'LL', {
      mode: 'all',
      onSolution: (each) => found.push(Object.values(each)),
    });
    const { solutions } = judge(task, answerText(task));
    expect(solutions).toHaveLength(found.length);
    expect(solutions).toEqual(expect.arrayContaining(found));
  },
);

test('a model is judged by its solutions, however it is written', () => {
  expect(judge(mend, `${startText(mend)}|B| <= 3`).kind).toBe('right');
  expect(judge(forall, `${startText(forall)}forall(X in Box, e in U)(X[e] < 2)`).kind).toBe('right');
});

test('an assignment that is wrongly allowed comes with the rule that it breaks', () => {
  const { kind, example, meaning } = judge(forall, startText(forall));
  expect([kind, meaning]).toEqual(['allowed', 'every box must have two kinds']);
  expect(example.flat()).toContain(2);
});

test('one that is wrongly forbidden comes with the statement that forbids it', () => {
  const { kind, example, statement } = judge(all, startText(all));
  expect([kind, statement]).toEqual(['forbidden', 'forall(i in 1..2)(Box[i] < Box[i+1])']);
  expect(new Set(example.map(String)).size).toBe(2);
});

test('other declarations and unreadable text are told apart from a wrong model', () => {
  for (const text of [
    `${answerText(mend)}var C`,
    `${answerText(mend)}int n in 1..2`,
    answerText(mend).replace('fig:2', 'fig:9'),
  ])
    expect(judge(mend, text).kind).toBe('redeclared');
  expect(judge(mend, `${startText(mend)}|A| =`).kind).toBe('unreadable');
});

test('⊎ can be typed as the first task says', () => {
  const { task, text } = lessonSlide('model-mend');
  const [, typed] = /typed `(.+?)`/.exec(text());
  expect(judge(task, answerText(task).replace('A ⊎ B', typed)).kind).toBe('right');
});
