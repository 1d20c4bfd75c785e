import type { ReactNode } from 'react';
import type { SetExercise } from '../../exercises/generate.ts';
import { spellUniverse } from '../../kernel/spelling.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { spelledOut } from '../common/spelledOut.ts';
import styles from './Question.module.css';

interface QuestionProps {
  readonly exercise: SetExercise;
  readonly number: number;
  /** The id of the heading, for the exercise to be named by. */
  readonly id: string;
  readonly level: 'h2' | 'h3';
}

export function Question({ exercise: { question, universe }, number, id, level }: QuestionProps): ReactNode {
  return (
    <header className={styles.question}>
      <Sentence as={level} id={id}>
        <span className={styles.number}>{number}</span>{' '}
        <span>
          <Glossed>{question.replace(/\b[A-Z]+\b/g, spelledOut)}</Glossed>
        </span>
      </Sentence>
      <p translate="no">U = {spellUniverse(universe)}</p>
    </header>
  );
}
