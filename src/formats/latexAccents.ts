/** The commands for combining marks, all from the Computer Modern text font. */
const ABOVE: Record<string, string | undefined> = {
  '\u0300': '\\`',
  '\u0301': "\\'",
  '\u0302': '\\^',
  '\u0303': '\\~',
  '\u0304': '\\=',
  '\u0306': '\\u',
  '\u0307': '\\.',
  '\u0308': '\\"',
  '\u030a': '\\r',
  '\u030b': '\\H',
  '\u030c': '\\v',
};
const BELOW: Record<string, string | undefined> = {
  '\u0323': '\\d',
  '\u0326': '\\textcommabelow',
  '\u0327': '\\c',
  '\u0331': '\\b',
};

// The font lacks these three marks, so they are made from an apostrophe and a mirrored cedilla.
// The cedilla's number is OT1's, so that encoding is selected for it whatever the document uses.
const [HOOK, HORN, OGONEK] = ['\u0309', '\u031b', '\u0328'];

/** An accent above takes the place of the dot. */
const DOTLESS: Record<string, string | undefined> = { i: '\\i', j: '\\j' };
const TALL = /[\p{Lu}bdfhkltßłβδζθλξψ]/u;
/** How much higher, in ex, an accent sits on a tall letter or on another accent. */
const RISE = 0.55;

function overlaid(letter: string, mark: string, rise: number): string {
  const glyph =
    mark === HOOK ? String.raw`\raise.55ex\hbox{\scalebox{1}[.8]{\raise-.25ex\hbox{'}}}` : `${ABOVE[mark]}{}`;
  return String.raw`{\leavevmode\ooalign{\hidewidth\raise${rise.toFixed(2)}ex\hbox{${glyph}}\hidewidth\cr ${letter}}}`;
}

/** A letter with its combining marks, given the LaTeX for the bare letter. Undefined if a mark cannot be set. */
export function accented(base: string, bare: string, marks: readonly string[]): string | undefined {
  const above = marks.filter((mark) => ABOVE[mark] ?? mark === HOOK);
  const below = marks.filter((mark) => BELOW[mark] ?? mark === OGONEK);
  const hasHorn = marks.includes(HORN);
  // Two marks below would be printed on top of each other.
  if (below.length > 1 || above.length + below.length + Number(hasHorn) < marks.length) return undefined;

  const isTall = TALL.test(base);
  let letter = (above.length > 0 && DOTLESS[base]) || bare;
  above.forEach((mark, level) => {
    // TeX's own accents go on a single character of the text font, so they neither stack nor suit Greek.
    const isNative = level === 0 && mark !== HOOK && !bare.startsWith('$');
    letter = isNative ? `${ABOVE[mark]}{${letter}}` : overlaid(letter, mark, RISE * (level + Number(isTall)));
  });
  if (below[0] === OGONEK)
    letter += String.raw`\llap{\reflectbox{\fontencoding{OT1}\selectfont\char24}\kern-.05em}`;
  else if (below.length > 0) letter = `${BELOW[below[0]]}{${letter}}`;
  return hasHorn
    ? String.raw`${letter}\kern-.17em\raisebox{${isTall ? '.35' : '-.2'}ex}{'}\kern-.06em{}`
    : letter;
}
