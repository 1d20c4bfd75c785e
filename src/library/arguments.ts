import { quote } from '../language/errors.ts';

/** Throws unless a value is of the right kind. `subject` names the value, as in “In parseModel(text), text”. */
export type Check = (value: unknown, subject: string) => void;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  if (isObject(value)) return `an object with the fields {${Object.keys(value).slice(0, 5).join(', ')}}`;
  return typeof value === 'function' ? 'a function' : String(value as number);
}

/** `takes` completes the sentence “It must be …”. */
export function kind(takes: string, accepts: (value: unknown) => boolean): Check {
  return (value, subject) => {
    if (!accepts(value)) throw new TypeError(`${subject} must be ${takes}, but it is ${describe(value)}.`);
  };
}

export function oneOf(...known: readonly string[]): Check {
  return (value, subject) => {
    if (known.includes(value as string)) return;
    const given = typeof value === 'string' ? `"${value}"` : describe(value);
    throw new RangeError(`${subject} must be one of ${known.join(', ')}, but it is ${given}.`);
  };
}

export function optional(check: Check): Check {
  return (value, subject) => value === undefined || check(value, subject);
}

/** An object with these fields. It may have others. */
export function objectWith(fields: Readonly<Record<string, Check>>): Check {
  const checkObject = kind(`an object, as in { ${Object.keys(fields).join(', ')} }`, isObject);
  return (value, subject) => {
    checkObject(value, subject);
    for (const [name, check] of Object.entries(fields))
      check((value as Record<string, unknown>)[name], `${subject}.${name}`);
  };
}

/** An object that may be left out, as may each of its fields. */
export function options(fields: Readonly<Record<string, Check>>): Check {
  const entries = Object.entries(fields).map(([name, check]) => [name, optional(check)] as const);
  return optional(objectWith(Object.fromEntries(entries)));
}

export function arrayOf(items: string, check: Check): Check {
  const checkArray = kind(`an array of ${items}`, Array.isArray);
  return (value, subject) => {
    checkArray(value, subject);
    for (const [i, item] of (value as unknown[]).entries()) check(item, `${subject}[${i}]`);
  };
}

export function recordOf(takes: string, check: Check): Check {
  const checkObject = kind(takes, isObject);
  return (value, subject) => {
    checkObject(value, subject);
    for (const [name, item] of Object.entries(value as object)) check(item, `${subject}.${name}`);
  };
}

/** The same function, which first checks its arguments. Any further ones are ignored, as `map` passes some. */
export function checked<Callee extends (...args: never[]) => unknown>(
  name: string,
  callee: Callee,
  parameters: Readonly<Record<string, Check>>,
): Callee {
  const signature = `${name}(${Object.keys(parameters).join(', ')})`;
  const checks = Object.entries(parameters).map(
    ([parameter, check]) => [check, `In ${signature}, ${parameter}`] as const,
  );
  return ((...args: never[]) => {
    checks.forEach(([check, subject], i) => check(args[i], subject));
    return callee(...args);
  }) as Callee;
}
