import { unbroken } from '../../../kernel/phrases.ts';
import { parseCnf, printLiteral, type Cnf, type CnfLiteral } from '../../../language/cnf.ts';
import { indicesWhere, keyOf, type Ask, type Question } from '../question.ts';

// Questions on the picture's formula, whose options are sets of literals.

type Literals = readonly CnfLiteral[];

/** Every set with one literal for each variable. */
function assignmentsOf({ variables }: Cnf): Literals[] {
  return variables.reduce<Literals[]>(
    (sets, _, variable) =>
      sets.flatMap((set) => [true, false].map((positive) => [...set, { variable, positive }])),
    [[]],
  );
}

const printed = (cnf: Cnf, literals: Literals): string[] =>
  literals.map((literal) => printLiteral(cnf, literal));
const setText = (cnf: Cnf, set: Literals): string => unbroken(`{${printed(cnf, set).join(', ')}}`);

/** Asks which of some sets Theorem 1's constraint accepts. */
function amongSets(cnf: Cnf, sets: readonly Literals[], prompt: string): Question {
  const hasSpare = (set: Literals): boolean => set.length > cnf.variables.length;
  const falseClause = (set: Literals): Literals | undefined =>
    cnf.clauses.find(
      (clause) => !printed(cnf, clause).some((literal) => printed(cnf, set).includes(literal)),
    );
  const solution = indicesWhere(sets, (set) => hasSpare(set) || !falseClause(set));
  const accepted = sets[solution[0]];
  return {
    board: { kind: 'cards' },
    universe: { elements: [], counts: [] },
    prompt,
    given: [],
    options: sets.map((set) => ({ name: setText(cnf, set) })),
    key: () =>
      keyOf({
        several: false,
        solution,
        reason: hasSpare(accepted)
          ? `Only ${setText(cnf, accepted)} is accepted, for its spare literal.`
          : `${setText(cnf, accepted)} has a literal of every clause.`,
        objection: (i) =>
          `${setText(cnf, sets[i])} makes ${unbroken(`(${printed(cnf, falseClause(sets[i])!).join(' ∨ ')})`)} false.`,
      }),
  };
}

export const tapSatisfying: Ask = ({ theorems }) => {
  const cnf = parseCnf(theorems.formula);
  return amongSets(cnf, assignmentsOf(cnf), 'Tap the set that makes every clause true.');
};

/** Offers the assignments, and one set with a spare literal. */
export const tapAccepted: Ask = ({ theorems }) => {
  const cnf = parseCnf(theorems.formula);
  const assignments = assignmentsOf(cnf);
  const [first] = assignments;
  const withSpare = [...first, { ...first.at(-1)!, positive: false }];
  return amongSets(cnf, [...assignments, withSpare], 'Tap a set that the constraint accepts.');
};
