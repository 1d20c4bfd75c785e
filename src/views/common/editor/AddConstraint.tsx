import { useState, type FormEvent, type ReactNode } from 'react';
import { printElement } from '../../../kernel/print.ts';
import { attempt, InputError } from '../../../language/errors.ts';
import { parseModel } from '../../../language/model.ts';
import { OPERATOR_SYMBOLS } from '../../../language/operators.ts';
import type { Model } from '../../../language/syntax.ts';
import { Alert } from '../../../ui/Alert.tsx';
import styles from './ModelEditor.module.css';

type Blank = 'variable' | 'multiset' | 'comparator' | 'number' | 'element' | 'operator' | 'relation' | 'name';

/** Fixed text, or something to choose. */
type Part = string | { readonly blank: Blank; readonly label: string };

const X: Part = { blank: 'variable', label: 'Variable' };
const COMPARED: readonly Part[] = [
  ' ',
  { blank: 'comparator', label: 'Comparison' },
  ' ',
  { blank: 'number', label: 'Number' },
];
const ELEMENT: Part = { blank: 'element', label: 'Element' };
const RELATED: readonly Part[] = [
  ' ',
  { blank: 'relation', label: 'Relation' },
  ' ',
  { blank: 'multiset', label: 'Right side' },
];

const FORMS: Record<string, readonly Part[]> = {
  Cardinality: ['|', X, '|', ...COMPARED],
  Variety: ['‖', X, '‖', ...COMPARED],
  Occurrences: ['occ(', ELEMENT, ', ', X, ')', ...COMPARED],
  'Two multisets': [X, ...RELATED],
  'Intersection, union or difference': [
    X,
    ' ',
    { blank: 'operator', label: 'Operator' },
    ' ',
    { blank: 'multiset', label: 'Second operand' },
    ...RELATED,
  ],
  'A new variable': ['var ', { blank: 'name', label: 'Name' }],
};

function optionsFor(blank: Blank, { variables, universe }: Model): readonly string[] | undefined {
  const options: Partial<Record<Blank, readonly string[]>> = {
    variable: variables,
    multiset: [...variables, 'U', '∅'],
    element: universe.elements.map(printElement),
    comparator: ['=', '≠', '≤', '≥', '<', '>'],
    operator: OPERATOR_SYMBOLS,
    relation: ['=', '≠', '⊆', '⊂', '⊇', '⪯', '≺'],
  };
  return options[blank];
}

/** The form takes the place of the menu that opened it, and so must take its focus. */
const takeFocus = (element: HTMLElement | null): void => element?.focus();

interface AddConstraintProps {
  readonly model: Model;
  readonly text: string;
  readonly onAdd: (text: string) => void;
}

/** Writes a line of the model from menus. */
export function AddConstraint({ model, text, onAdd }: AddConstraintProps): ReactNode {
  const [form, setForm] = useState(model.variables.length > 0 ? 'Cardinality' : 'A new variable');
  const [problem, setProblem] = useState<string>();
  const parts = FORMS[form];

  function onSubmit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const chosen = new FormData(event.currentTarget);
    const line = parts
      .map((part) => (typeof part === 'string' ? part : (chosen.get(part.label) as string)))
      .join('');
    const longer = `${text.trimEnd()}\n${line}\n`;
    const result = attempt(() => parseModel(longer));
    if (result instanceof InputError && result.span.from > text.trimEnd().length) setProblem(result.reason);
    else onAdd(longer);
  }

  // Each variable menu starts on another variable, as most constraints would have it.
  const variableBlanks = parts.filter(
    (part) => typeof part !== 'string' && /variable|multiset/.test(part.blank),
  );
  return (
    <form className={styles.addConstraint} onSubmit={onSubmit}>
      <select
        ref={takeFocus}
        aria-label="Kind"
        value={form}
        onChange={(event) => setForm(event.target.value)}
      >
        {Object.keys(FORMS).map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <div className="cluster" key={form}>
        {parts.map((part, i) => {
          if (typeof part === 'string')
            return (
              part.trim() && (
                <span key={i} translate="no">
                  {part}
                </span>
              )
            );
          const { blank, label } = part;
          const options = optionsFor(blank, model);
          const common = { name: label, 'aria-label': label, required: true };
          if (!options)
            return (
              <input key={i} {...common} {...(blank === 'number' && { type: 'number', defaultValue: 1 })} />
            );
          return (
            <select key={i} {...common} defaultValue={options[Math.max(0, variableBlanks.indexOf(part))]}>
              {options.map((option) => (
                <option key={option} value={option} translate="no">
                  {option}
                </option>
              ))}
            </select>
          );
        })}
      </div>
      <Alert text={problem} />
      <button type="submit" className="primary">
        Add
      </button>
    </form>
  );
}
