// One of MiniZinc's declarations, and the same in our notation.

export interface PastedDeclaration {
  readonly name: string;
  /** An array's index sets, as in “1..n, R”. */
  readonly indices?: string;
  readonly isVariable: boolean;
  readonly isSet: boolean;
  /** A type such as int, a range, a name, or integers in braces. */
  readonly domain: string;
  readonly value?: string;
}

/** MiniZinc's “var int” has no bounds, and an integer variable here needs some. */
export const UNBOUNDED = '-1000000..1000000';

const DECLARATION =
  /^(?:array ?\[(?<indices>[^:]+)\] ?of )?(?<mode>var\b ?|par\b ?)?(?<set>set of\b ?)?(?<domain>[^:=]+?) ?: ?(?<name>[\p{L}_][\p{L}\d_]*)(?: ?= ?(?<value>.+))?$/u;

/** A domain is one word or has dots or braces, which tells a declaration from “for each X: C”. */
const DOMAIN = /^(?:[\p{L}\d_]+|\{[^{}]*\}|(?!for\b|universe\b|let\b).*\.\..*)$/u;

export function parseDeclaration(statement: string): PastedDeclaration | null {
  const { indices, mode, set, domain, name, value } = DECLARATION.exec(statement)?.groups ?? {};
  if (!name || !DOMAIN.test(domain) || /^(universe|let|constraint)$/i.test(domain)) return null;
  return {
    name,
    indices,
    isVariable: mode?.startsWith('var') ?? false,
    isSet: set !== undefined,
    domain,
    value,
  };
}

export const inBraces = (set: string): string => (set.startsWith('{') ? set : `{${set}}`);

/** MiniZinc's [| 1, 2 | 3, 4 |] as a list of rows. */
function asRows(list: string): string {
  const rows = /^\[ ?\|(.*)\| ?\]$/.exec(list)?.[1].split('|');
  return rows ? `[${rows.map((row) => `[${row.trim().replace(/,$/, '')}]`).join(', ')}]` : list;
}

function integerVariable({ name, indices, domain }: PastedDeclaration, shape: string): string[] {
  if (!domain.startsWith('{'))
    return [`int ${shape} in ${{ int: UNBOUNDED, bool: '0..1' }[domain] ?? domain}`];
  const list = domain.slice(1, -1);
  const values = list.split(',').map(Number);
  const range = values.some(Number.isNaN)
    ? `min(${list})..max(${list})`
    : `${Math.min(...values)}..${Math.max(...values)}`;
  return [`int ${shape} in ${range}`, forEachMember(name, indices, (member) => `${member} in ${domain}`)];
}

function forEachMember(
  name: string,
  indices: string | undefined,
  condition: (member: string) => string,
): string {
  return indices ? `forall(member in ${name})(${condition('member')})` : condition(name);
}

/** The statements that say the same. A set variable whose domain is `universe` needs no constraint to stay in it. */
export function inOurNotation(declaration: PastedDeclaration, universe?: string): string[] {
  const { name, indices, isVariable, isSet, domain, value } = declaration;
  if (!isVariable) return [`let ${name} = ${value ? asRows(value) : '…'}`];
  const shape = indices ? `${name}[${indices}]` : name;
  const isWithin = domain === 'int' || domain === universe;
  const statements = isSet
    ? [
        `var ${shape}`,
        ...(isWithin
          ? []
          : [
              forEachMember(
                name,
                indices,
                (member) => `${member} ⊆ ${domain.includes('..') ? inBraces(domain) : domain}`,
              ),
            ]),
      ]
    : integerVariable(declaration, shape);
  return value ? [...statements, `${name} = ${domain === 'bool' ? `(${value})` : value}`] : statements;
}
