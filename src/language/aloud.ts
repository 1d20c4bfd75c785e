import type { Universe } from '../kernel/multiset.ts';
import { orderTitle } from '../kernel/order.ts';
import { spell } from '../kernel/spelling.ts';
import { OPERATORS } from './operators.ts';
import { MIRRORED, type Comparator, type Condition, type IntegerTerm, type MultisetTerm } from './syntax.ts';

const AMOUNTS: Record<Comparator, string> = {
  '=': 'exactly',
  '≠': 'other than',
  '<': 'fewer than',
  '≤': 'at most',
  '>': 'more than',
  '≥': 'at least',
};
const INCLUSIONS = {
  '=': 'is',
  '≠': 'is not',
  '⊆': 'fits in',
  '⊂': 'is a smaller part of',
  '⊇': 'holds all of',
  '⊃': 'holds more than all of',
};
const PRECEDENCES = {
  '≺': 'comes before',
  '⪯': 'comes no later than',
  '≻': 'comes after',
  '⪰': 'comes no earlier than',
};
const JOINERS = { sum: ' plus ', product: ' times ', min: ' and ', max: ' and ' };

/** A rule of Set S as an English sentence about one member, "it". */
export function readAloud(rule: Condition, universe: Universe): string {
  const multiset = (term: MultisetTerm): string => {
    if (term.kind === 'operation')
      return `(${term.operands.map(multiset).join(` ${OPERATORS[term.operator].aloud} `)})`;
    if (term.kind === 'conditional') return `(${multiset(term.of)} if ${condition(term.when)})`;
    if (term.kind === 'constant') return spell(term.value, universe);
    return term.kind === 'variable' ? 'it' : 'the universe';
  };
  const property = (what: string, of: MultisetTerm): string =>
    of.kind === 'variable' ? `its ${what}` : `the ${what} of ${multiset(of)}`;
  const operand = (term: IntegerTerm): string => (term.kind === 'sum' ? `(${integer(term)})` : integer(term));

  function integer(term: IntegerTerm): string {
    switch (term.kind) {
      case 'number':
        return String(term.value);
      case 'cardinality':
        return property('size', term.of);
      case 'variety':
        return property('number of different elements', term.of);
      case 'total':
        return property('total', term.of);
      case 'occurrences':
        return property(`number of copies of ${universe.elements[term.element]}`, term.of);
      case 'random':
      case 'integer':
        return 'a number drawn for it';
      case 'indicator':
        return `(1 if ${condition(term.of)})`;
      case 'negation':
        return `minus ${operand(term.of)}`;
      case 'abs':
        return `the absolute value of ${operand(term.of)}`;
      case 'div':
      case 'mod':
        return `the ${term.kind === 'div' ? 'quotient' : 'remainder'} of ${operand(term.of)} divided by ${term.divisor}`;
      default: {
        const { shorthand } = term;
        if (shorthand?.form === 'min' || shorthand?.form === 'max')
          return property(shorthand.form === 'min' ? 'least element' : 'greatest element', shorthand.of);
        const list = term.operands.map(operand).join(JOINERS[term.kind]).replaceAll('plus minus', 'minus');
        return term.kind === 'min'
          ? `the least of ${list}`
          : term.kind === 'max'
            ? `the greatest of ${list}`
            : list;
      }
    }
  }

  function comparison(left: IntegerTerm, operator: Comparator, right: IntegerTerm): string {
    if (left.kind === 'number' && right.kind !== 'number') return comparison(right, MIRRORED[operator], left);
    if (right.kind === 'number' && 'of' in left && left.of.kind === 'variable') {
      const [amount, isOne] = [`it has ${AMOUNTS[operator]} ${right.value}`, right.value === 1];
      const elements = isOne ? 'element' : 'elements';
      if (left.kind === 'cardinality') return `${amount} ${elements}, counting repeats`;
      if (left.kind === 'variety') return `${amount} different ${elements}`;
      if (left.kind === 'occurrences')
        return `${amount} ${isOne ? 'copy' : 'copies'} of ${universe.elements[left.element]}`;
    }
    const relation = { ...AMOUNTS, '=': '', '≠': 'not', '<': 'less than' }[operator];
    return [integer(left), 'is', relation, integer(right)].filter(Boolean).join(' ');
  }

  function condition(part: Condition): string {
    switch (part.kind) {
      case 'comparison':
        if (part.isTruthValue) return String(part.operator === '=');
        return comparison(part.left, part.operator, part.right);
      case 'inclusion':
        return `${multiset(part.left)} ${INCLUSIONS[part.operator]} ${multiset(part.right)}`;
      case 'position':
        return `${multiset(part.left)} ${PRECEDENCES[part.operator]} ${multiset(part.right)} in ${part.order ? orderTitle(part.order) : 'the order'}`;
      case 'membership':
        return `${multiset(part.of)} holds ${universe.elements[part.element]}`;
      case 'not':
        return part.of.kind === 'membership'
          ? `${multiset(part.of.of)} holds no ${universe.elements[part.of.element]}`
          : `it is false that ${inner(part.of)}`;
      default:
        return part.operands.map(inner).join(` ${part.kind} `);
    }
  }

  const inner = (part: Condition): string => ('operands' in part ? `(${condition(part)})` : condition(part));
  return condition(rule);
}
