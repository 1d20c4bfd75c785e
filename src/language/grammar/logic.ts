import type { Condition } from '../syntax.ts';
import { builderOf, type Phrase } from '../typing.ts';
import { phraseOf } from './phrases.ts';
import type { Reading } from './reading.ts';

/** The connectives, from the loosest binding to the tightest, each with what it makes of its operands. */
export const CONNECTIVES: Record<string, (operands: readonly Condition[]) => Condition> = {
  '↔': (operands) =>
    operands.reduce((left, right) => ({
      kind: 'comparison',
      operator: '=',
      left: { kind: 'indicator', of: left },
      right: { kind: 'indicator', of: right },
    })),
  // It groups to the right, so every operand but the last is a premise.
  '→': (operands) => ({
    kind: 'or',
    isImplication: true,
    operands: operands.map((of, i) => (i < operands.length - 1 ? { kind: 'not', of } : of)),
  }),
  '∨': (operands) => ({ kind: 'or', operands }),
  '∧': (operands) => ({ kind: 'and', operands }),
};

export function connect(reading: Reading, connective: string, parts: readonly Phrase[]): Phrase {
  if (connective === '↔') reading.cursor.checkDepth(parts.length - 1);
  if (connective !== '∧') for (const { span } of parts) reading.cursor.reified.push(span);
  const builders = parts.map((part) => builderOf(reading.cursor, part, 'condition'));
  return phraseOf(reading, 'condition', parts[0].span, parts, () =>
    CONNECTIVES[connective](builders.map((build) => build())),
  );
}

export function negate(reading: Reading, first: Phrase['span'], operand: Phrase): Phrase {
  const of = builderOf(reading.cursor, operand, 'condition');
  reading.cursor.reified.push(operand.span);
  return phraseOf(reading, 'condition', first, [operand], () => ({ kind: 'not', of: of() }));
}
