import { wholeBox } from './box.ts';
import { visit, type IntegerTerm } from './expression.ts';
import { keyEvaluator, keyValue, type ComputedKey, type Key } from './key.ts';
import { universeSize, type Multiset, type Universe } from './multiset.ts';
import { forEachInBox } from './walk.ts';

// A key's value on every multiset of a universe. A long key is mostly sums and products of counts, so each node
// is evaluated on a block of multisets at a time: one tight loop in place of a call for each multiset.

/** Is told how many numbers have just been computed. It may throw, to end a computation that takes too long. */
export type OnWork = (work: number) => void;

const BLOCK_SIZE = 512;

interface Block {
  readonly multisets: readonly Multiset[];
  /** Each element's count in each of the multisets. */
  readonly counts: readonly Float64Array[];
}

/** The array may be reused by the next call at the same depth of the tree. */
type BlockEvaluator = (block: Block) => Float64Array;

function add(total: Float64Array, values: Float64Array): void {
  for (let i = 0; i < BLOCK_SIZE; i++) total[i] += values[i];
}

function multiply(total: Float64Array, values: Float64Array): void {
  for (let i = 0; i < BLOCK_SIZE; i++) total[i] *= values[i];
}

function blockEvaluator({ term: root, universe }: ComputedKey, onWork?: OnWork): BlockEvaluator {
  const arraysByDepth: Float64Array[] = [];
  function compile(term: IntegerTerm, depth: number): BlockEvaluator {
    const result = (arraysByDepth[depth] ??= new Float64Array(BLOCK_SIZE));
    if (term.kind === 'number') return () => result.fill(term.value);
    if (term.kind === 'occurrences' && term.of.kind === 'variable')
      return ({ counts }) => counts[term.element];
    if (term.kind === 'sum' || term.kind === 'product') {
      const [first, ...rest] = term.operands.map((operand) => compile(operand, depth + 1));
      const combine = term.kind === 'sum' ? add : multiply;
      return (block) => {
        result.set(first(block));
        for (const operand of rest) combine(result, operand(block));
        onWork?.(BLOCK_SIZE * term.operands.length);
        return result;
      };
    }
    const evaluate = keyEvaluator(term, universe);
    let nodes = 0;
    visit(term, () => nodes++);
    return ({ multisets }) => {
      multisets.forEach((multiset, i) => {
        result[i] = evaluate([multiset]);
        onWork?.(nodes);
      });
      return result;
    };
  }
  return compile(root, 0);
}

/** By each multiset's index in plain lex order. */
export function keyValues(universe: Universe, key: Key, onWork?: OnWork): Float64Array {
  const values = new Float64Array(Number(universeSize(universe)));
  let done = 0;
  if (typeof key === 'string') {
    forEachInBox(wholeBox(universe), (multiset) => (values[done++] = keyValue(key, multiset)));
    return values;
  }
  const evaluate = blockEvaluator(key, onWork);
  const counts = universe.counts.map(() => new Float64Array(BLOCK_SIZE));
  let multisets: Multiset[] = [];
  forEachInBox(wholeBox(universe), (multiset) => {
    for (let element = 0; element < counts.length; element++)
      counts[element][multisets.length] = multiset[element];
    multisets.push(multiset.slice());
    if (multisets.length < BLOCK_SIZE && done + multisets.length < values.length) return;
    values.set(evaluate({ multisets, counts }).subarray(0, multisets.length), done);
    done += multisets.length;
    multisets = [];
  });
  // Adding 0 turns -0 into 0.
  return values.map((value) => value + 0);
}
