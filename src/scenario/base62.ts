// Base64's - and _ are marks in Markdown and end a link early in some chat apps, so links use neither.

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** How many digits hold a block of 0 to 8 bytes. */
const WIDTHS = [0, 2, 3, 5, 6, 7, 9, 10, 11];
const BLOCK = 8;

export function toBase62(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BLOCK) {
    const block = bytes.subarray(at, at + BLOCK);
    let value = block.reduce((sofar, byte) => (sofar << 8n) | BigInt(byte), 0n);
    for (let i = 0; i < WIDTHS[block.length]; i++, value /= 62n) text += DIGITS[Number(value % 62n)];
  }
  return text;
}

/** Null unless the text is just what `toBase62` would write. */
export function fromBase62(text: string): Uint8Array | null {
  if (!/^[0-9A-Za-z]*$/.test(text)) return null;
  const bytes: number[] = [];
  for (let at = 0; at < text.length; at += WIDTHS[BLOCK]) {
    const block = text.slice(at, at + WIDTHS[BLOCK]).split('');
    const count = WIDTHS.indexOf(block.length);
    const value = block.reduceRight((sofar, digit) => sofar * 62n + BigInt(DIGITS.indexOf(digit)), 0n);
    if (count < 0 || value >> BigInt(8 * count) !== 0n) return null;
    for (let i = count - 1; i >= 0; i--) bytes.push(Number((value >> BigInt(8 * i)) & 255n));
  }
  return Uint8Array.from(bytes);
}
