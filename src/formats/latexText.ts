import { accented } from './latexAccents.ts';

/** Pairs of a character and its command, from a list with white space between all of them. */
function pairs(list: string, wrap = (command: string): string => command): [string, string][] {
  return [...list.matchAll(/(\S+)\s+(\S+)/g)].map(([, character, command]) => [character, wrap(command)]);
}

// Every command here comes from TeX's own Computer Modern and the AMS symbols, which even the smallest installation has.
const COMMANDS = new Map([
  ...pairs(String.raw`# \# % \% & \& _ \_ $ {\char36} " \texttt{\char34} ~ \texttt{\char126} ^ \texttt{\char94}
    ' {'} [ {[} ] {]} * {*} - {-} – {--} — {---} ‘ {\lq} ’ {\rq} “ {\lq\lq} ” {\rq\rq} … \dots{}
    ß \ss{} æ \ae{} Æ \AE{} œ \oe{} Œ \OE{} ø \o{} Ø \O{} ł \l{} Ł \L{} ı \i{} ȷ \j{}
    đ d\llap{\raisebox{-.15ex}{\={}}\kern-.08em} Đ \leavevmode\rlap{\raisebox{.25ex}{-}}D`),
  ['`', '\\texttt{\\`{}}'],
  ['◐', String.raw`$\circ$\llap{\raisebox{.3ex}{\rule{.2em}{.55ex}}\kern.25em}`],
  ...pairs(
    String.raw`\ \backslash { \{ } \} < < > > | | ‖ \| ⟨ \langle ⟩ \rangle ∅ \emptyset ⊎ \uplus ∪ \cup ∩ \cap
    ∖ \setminus △ \triangle ∆ \triangle ∏ \prod ∑ \sum ⋮ \vdots ⋯ \cdots ⊈ \nsubseteq ⊉ \nsupseteq ⊊ \subsetneq ⊋ \supsetneq
    ▶ \blacktriangleright ◀ \blacktriangleleft ▲ \blacktriangle ▼ \blacktriangledown ○ \circ ● \bullet ■ \blacksquare □ \square
    ◆ \blacklozenge ◇ \lozenge ⇔ \Leftrightarrow ⇐ \Leftarrow ↗ \nearrow ↘ \searrow ÷ \div ° {}^\circ ″ {}'' › > ‹ < ½ \frac12
    ⊆ \subseteq ⊂ \subset ⊇ \supseteq ⊃ \supset ∈ \in ∉ \notin ⪯ \preceq ≺ \prec ⪰ \succeq ≻ \succ ≤ \leq ≥ \geq
    ≠ \neq ≈ \approx ≡ \equiv × \times · \cdot − - ± \pm ∞ \infty ¬ \neg ∧ \wedge ∨ \vee → \rightarrow ← \leftarrow
    ↓ \downarrow ↑ \uparrow ⇒ \Rightarrow ′ {}' ∀ \forall ∃ \exists • \bullet
    ↔ \leftrightarrow ✓ \checkmark ✗ \times ✕ \times † \dagger ∥ \parallel ★ \bigstar ♠ \spadesuit ♣ \clubsuit
    ♥ \heartsuit ♦ \diamondsuit α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota
    κ \kappa λ \lambda μ \mu ν \nu ξ \xi ο o π \pi ρ \rho σ \sigma ς \varsigma τ \tau υ \upsilon φ \varphi χ \chi
    ψ \psi ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Φ \Phi Ψ \Psi Ω \Omega`,
    (command) => `$${command}$`,
  ),
]);

export const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LONGEST_UNBROKEN = 24;

function letter(character: string): string {
  const known = COMMANDS.get(character);
  if (known) return known;
  if (/\s/.test(character)) return ' ';
  if (/[!-~]/.test(character)) return character;
  if (RAISED_DIGITS.includes(character)) return `$^${RAISED_DIGITS.indexOf(character)}$`;
  // pdflatex has no glyph for this character, so its code is printed, which at least keeps two names apart.
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `\\texttt{\\scriptsize[U+${code}]}`;
}

/** A character with the combining marks after it. */
function cluster(text: string): string {
  const [base, ...marks] = text.normalize('NFD');
  const takesAccents =
    marks.length > 0 && (/[a-z]/i.test(base) || (/\p{L}/u.test(base) && COMMANDS.has(base)));
  return (takesAccents && accented(base, letter(base), marks)) || Array.from(text, letter).join('');
}

/** Any text as LaTeX in plain ASCII, which prints it and does nothing else. Commas are kept apart, since T1 fonts join two into „. */
export function latexText(text: string): string {
  const characters = text.normalize('NFC').match(/.\p{M}{0,4}/gsu) ?? [];
  const isLong = characters.length > LONGEST_UNBROKEN;
  let unbroken = 0;
  return characters
    .map((character) => {
      const breaks = isLong && (character === ',' || ++unbroken > LONGEST_UNBROKEN);
      if (breaks || character === ' ') unbroken = 0;
      return cluster(character) + (breaks ? '\\allowbreak{}' : '');
    })
    .join('')
    .replace(/,(?=,)/g, ',{}');
}
