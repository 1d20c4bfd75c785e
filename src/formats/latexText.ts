/** Pairs of a character and its command, from a list with white space between all of them. */
function pairs(list: string, wrap = (command: string): string => command): [string, string][] {
  return [...list.matchAll(/(\S+)\s+(\S+)/g)].map(([, character, command]) => [character, wrap(command)]);
}

// All of these come from TeX's own Computer Modern and the AMS symbols, which even the smallest installation has.
const COMMANDS = new Map([
  ...pairs(String.raw`# \# % \% & \& _ \_ $ {\char36} " \texttt{\char34} ~ \texttt{\char126} ^ \texttt{\char94}
    ' {'} [ {[} ] {]} * {*} - {-} – {--} — {---} ‘ {\lq} ’ {\rq} “ {\lq\lq} ” {\rq\rq} … \dots{}
    ß \ss{} æ \ae{} Æ \AE{} œ \oe{} Œ \OE{} ø \o{} Ø \O{} ł \l{} Ł \L{} ı \i{}`),
  ['`', String.raw`\texttt{\char18}`],
  ...pairs(
    String.raw`\ \backslash { \{ } \} < < > > | | ‖ \| ⟨ \langle ⟩ \rangle ∅ \emptyset ⊎ \uplus ∪ \cup ∩ \cap
    ⊆ \subseteq ⊂ \subset ⊇ \supseteq ⊃ \supset ∈ \in ∉ \notin ⪯ \preceq ≺ \prec ⪰ \succeq ≻ \succ ≤ \leq ≥ \geq
    ≠ \neq ≈ \approx ≡ \equiv × \times · \cdot − - ± \pm ∞ \infty ¬ \neg ∧ \wedge ∨ \vee → \rightarrow ← \leftarrow
    ↔ \leftrightarrow ✓ \checkmark ✗ \times ✕ \times † \dagger ∥ \parallel ★ \bigstar ♠ \spadesuit ♣ \clubsuit
    ♥ \heartsuit ♦ \diamondsuit α \alpha β \beta γ \gamma δ \delta ε \varepsilon ζ \zeta η \eta θ \theta ι \iota
    κ \kappa λ \lambda μ \mu ν \nu ξ \xi ο o π \pi ρ \rho σ \sigma ς \varsigma τ \tau υ \upsilon φ \varphi χ \chi
    ψ \psi ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Φ \Phi Ψ \Psi Ω \Omega`,
    (command) => `$${command}$`,
  ),
]);

const ACCENTS = new Map(
  pairs(
    '\u0300 ` \u0301 \' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030a r \u030b H \u030c v \u0323 d \u0327 c',
  ),
);

export const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LONGEST_UNBROKEN = 24;

function letter(character: string): string {
  const known = COMMANDS.get(character);
  if (known) return known;
  if (/\s/.test(character)) return ' ';
  if (/[!-~]/.test(character)) return character;
  if (RAISED_DIGITS.includes(character)) return `$^${RAISED_DIGITS.indexOf(character)}$`;
  const [base, mark, ...more] = character.normalize('NFD');
  if (/[a-z]/i.test(base) && ACCENTS.has(mark) && more.length === 0)
    return `\\${ACCENTS.get(mark)}{${base === 'i' ? '\\i' : base}}`;
  // pdflatex has no glyph for it. Its number at least keeps two names apart.
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `\\texttt{\\scriptsize[U+${code}]}`;
}

/** Any text as LaTeX in plain ASCII, which prints it and does nothing else. */
export function latexText(text: string): string {
  const characters = Array.from(text.normalize('NFC'));
  const isLong = characters.length > LONGEST_UNBROKEN;
  let unbroken = 0;
  return characters
    .map((character) => {
      const breaks = isLong && (character === ',' || ++unbroken > LONGEST_UNBROKEN);
      if (breaks || character === ' ') unbroken = 0;
      return letter(character) + (breaks ? '\\allowbreak{}' : '');
    })
    .join('');
}
