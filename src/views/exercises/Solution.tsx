import type { ReactNode } from 'react';
import type { SetExercise } from '../../exercises/generate.ts';
import { spellUniverse } from '../../kernel/spelling.ts';
import { useFigure } from '../../store/figures.ts';
import { Sentence } from '../../ui/Sentence.tsx';
import type { TileDesign } from '../../ui/tile/design.ts';
import { listOf } from '../../ui/words.ts';
import { Strips } from './Strips.tsx';

interface SolutionProps {
  readonly exercise: SetExercise;
  readonly number: number;
  readonly design: TileDesign;
}

/** The answer with its reason, on tiles and in words. */
export function Solution({ exercise, number, design }: SolutionProps): ReactNode {
  const { options, solution, reason, worked, universe } = exercise;
  const ref = useFigure({
    picture: 'question',
    title: `The answer to exercise ${number}`,
    facts: [`U = ${spellUniverse(universe)}`],
    marks: [...new Set(worked.flatMap(({ tiles }) => tiles.map(({ state }) => state)))],
  });
  return (
    <>
      <Sentence>
        <b>{`Answer: ${listOf(solution.map((option) => options[option].name))}.`}</b> {reason}
      </Sentence>
      <div ref={ref}>
        <Strips strips={worked} design={design} />
      </div>
    </>
  );
}
