import { expect, test } from 'vitest';
import { exercisesOf } from '../../exercises/generate.ts';
import { completeScenario } from '../../scenario/schema.ts';
import { parseAnswers, resultOf, scoreSentence, setAnswer, useAnswers } from './answers.ts';

const [first, second] = exercisesOf(completeScenario({}).exercises);
const resultNow = (exercise) => resultOf(exercise, useAnswers.getState()[exercise.id]);
const wrongIn = ({ solution, options }) => [(solution[0] + 1) % options.length];

test('only the first answer that is checked can be right first time', () => {
  setAnswer(first, wrongIn(first), 'open');
  expect(resultNow(first)).toBe('untried');
  setAnswer(first, first.solution, 'checked');
  expect(resultNow(first)).toBe('right first time');

  setAnswer(second, wrongIn(second), 'checked');
  expect(resultNow(second)).toBe('not yet');
  setAnswer(second, second.solution, 'open');
  setAnswer(second, second.solution, 'checked');
  expect(resultNow(second)).toBe('right in the end');
  expect(parseAnswers(sessionStorage['lexbounds.answers'])).toEqual(useAnswers.getState());
});

test('an answer that version 2 stored is still solved, and claims no more', () => {
  const stored = parseAnswers(JSON.stringify({ [first.id]: { picked: first.solution, stage: 'checked' } }));
  expect(resultOf(first, stored[first.id])).toBe('right in the end');
  expect(parseAnswers('{"damaged')).toEqual({});
});

test.each([
  [['untried'], 'Set 7 has 1 exercise on orders and their bounds.'],
  [['not yet', 'untried'], 'Set 7: 0 of 2 solved.'],
  [['right in the end', 'not yet'], 'Set 7: 1 of 2 solved, 1 right in the end.'],
  [
    ['right first time', 'right in the end'],
    'Set 7: 2 of 2 solved, 1 right first time and 1 right in the end.',
  ],
])('%j reads “%s”', (results, sentence) => {
  expect(scoreSentence(7, results)).toBe(sentence);
});
