import temml from 'temml';
import { recentCache } from '../../kernel/cache.ts';

type Macros = Readonly<Record<string, unknown>>;

/** The greatest length that a formula may ask for, in ems and in points. */
const MOST_SIZE: [number, number] = [20, 200];

const BUILT_IN: Macros = { '\\DeclareMathOperator': String.raw`\gdef#1{\operatorname{#2}}` };

/** Temml refuses the commands that link, fetch or set a style, and stops a formula after 1,000 expansions. */
function render(tex: string, displayMode: boolean, inherited: Macros): Element {
  const macros = { ...inherited };
  // A formula may repeat a \newcommand, as it must in tools where macros last for one formula only.
  for (const [, name] of tex.matchAll(/\\newcommand\s*\{?\s*(\\[a-z]+)/gi)) delete macros[name];
  const host = document.createElement('span');
  temml.render(tex, host, { displayMode, macros, throwOnError: true, maxSize: MOST_SIZE });
  return host;
}

/** The macros at the end of a formula. One that cannot be read defines none. */
function macrosAfter(before: Macros, tex: string): Macros {
  let after = before;
  // Temml forgets a \newcommand as its formula ends, so a last macro takes a copy first.
  const keep = ({ macros }: { macros: { current: Macros } }): string => {
    after = { ...macros.current };
    return '';
  };
  try {
    render(`${tex}\n\\keepMacros`, true, { ...before, '\\keepMacros': keep });
    return after;
  } catch {
    return before;
  }
}

const cached = recentCache<Macros>(100);

/** TeX as MathML, or why it cannot be read. `definitions` are the earlier formulas that define macros. */
export function typeset(tex: string, isDisplayed: boolean, definitions: readonly string[]): Element | string {
  const macros = cached(JSON.stringify(definitions), () => definitions.reduce(macrosAfter, BUILT_IN));
  try {
    return render(tex, isDisplayed, macros);
  } catch (error) {
    return (error as Error).message.trim().split(/ at (?:position|end of input)|\n/)[0];
  }
}
