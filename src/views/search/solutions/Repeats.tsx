import { useMemo, type ReactNode } from 'react';
import { attempt, InputError } from '../../../language/errors.ts';
import type { Model } from '../../../language/syntax.ts';
import { interchangeableIn } from '../../../solver/search/interchangeable.ts';
import type { SolutionList } from '../../../solver/search/solutionList.ts';
import { modelOf } from '../../../store/propagation.ts';
import { useScene } from '../../../store/scene.ts';
import { Sentence } from '../../../ui/Sentence.tsx';
import { abridged, listOf } from '../../../ui/words.ts';
import { SEARCH_MODEL_FIELD, useHasDraft } from '../inputs.ts';

/** A longer list would hold up the page while it was checked. */
const MOST_COUNTS = 200_000;
const LONGEST_CHAIN = 60;

interface RepeatsProps {
  readonly model: Model;
  readonly text: string;
  readonly list: SolutionList;
}

/** Says when the listed solutions repeat with variables swapped, and offers to put those in order. */
export function Repeats({ model, text, list }: RepeatsProps): ReactNode {
  const [scene, hasDraft] = [useScene(), useHasDraft()];
  const group = useMemo(
    () => (list.counts.length <= MOST_COUNTS ? interchangeableIn(model, list).at(0) : undefined),
    [model, list],
  );
  if (!group || hasDraft) return null;
  const names = group.map((variable) => model.variables[variable]);
  const chain = names.join(' ⪯ ');
  const ordered = `${text.trimEnd()}\n${chain}\n`;
  if (attempt(() => modelOf(ordered)) instanceof InputError) return null;
  return (
    <Sentence className="quiet controls">
      Answers repeat with {listOf(names)} swapped. To keep one of each,{' '}
      <button type="button" className="link" onClick={() => scene.edit(SEARCH_MODEL_FIELD.write(ordered))}>
        {`add ${abridged(chain, LONGEST_CHAIN)}`}
      </button>
    </Sentence>
  );
}
