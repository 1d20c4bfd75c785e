export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Characters that XML forbids outright become the replacement character. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');
}

export const rounded = (value: number, places = 2): number => Number(value.toFixed(places));

/** An element as text. Its content must be markup already. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** A group, unless it would be empty or change nothing. */
export function group(attributes: Attributes, content: string): string {
  return content && Object.values(attributes).some((value) => value !== undefined)
    ? tag('g', attributes, content)
    : content;
}

export function matrixText({ a, b, c, d, e, f }: DOMMatrixReadOnly): string {
  return `matrix(${[a, b, c, d].map((value) => rounded(value, 6)).join(' ')} ${rounded(e)} ${rounded(f)})`;
}
