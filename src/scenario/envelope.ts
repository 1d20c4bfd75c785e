import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../language/errors.ts';
import { fromBase62, toBase62 } from './base62.ts';

export const LINK_VERSION = 3;
export const MOST_BYTES = 1024 * 1024;
export const LONGEST_FRAGMENT = 2 * MOST_BYTES;
const CHECK_DIGITS = 6;

const PROBLEMS = {
  cut: 'This link was cut short. Ask for it again, and copy it to its very end.',
  damaged: 'This link is damaged: some of its characters are wrong. Ask for it again.',
  newer: 'This link was made by a newer version of Lexbounds. Open it there, or update this copy.',
  large: 'This link holds more than the limit of 1 MB.',
};

export function linkError(problem: keyof typeof PROBLEMS): InputError {
  return new InputError(PROBLEMS[problem], '', { from: 0, to: 0 });
}

/** 32-bit FNV-1a. Any one changed character changes it. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return toBase62(Uint8Array.of(hash >>> 24, hash >>> 16, hash >>> 8, hash));
}

export function checksumHolds(version: string, digits: string): boolean {
  return digits.slice(-CHECK_DIGITS) === checksum(version + digits.slice(0, -CHECK_DIGITS));
}

/** Writes vVERSION-LENGTH-DIGITS. The length tells a link cut short from a damaged one. */
export function seal(text: string, version = LINK_VERSION): string {
  const data = toBase62(deflateSync(strToU8(text), { level: 9 }));
  return `v${version}-${data.length + CHECK_DIGITS}-${data}${checksum(`${version}${data}`)}`;
}

/** Inflates a little at a time, so that a link which would inflate hugely is refused early. */
function inflateWithinLimit(bytes: Uint8Array): string {
  const SLICE = 512;
  const output = new Uint8Array(MOST_BYTES);
  let length = 0;
  const inflater = new Inflate((chunk) => {
    if (length + chunk.length > MOST_BYTES) throw linkError('large');
    output.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < bytes.length; at += SLICE)
      inflater.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : linkError('damaged');
  }
  return strFromU8(output.subarray(0, length));
}

export interface Unsealed {
  readonly text: string;
  readonly version: number;
}

/** What `seal` was given. It forgives punctuation after the link, escaped or not. */
export function unseal(fragment: string): Unsealed {
  if (fragment.length > LONGEST_FRAGMENT) throw linkError('large');
  if (Number(/^v(\d+)-/.exec(fragment)?.[1]) > LINK_VERSION) throw linkError('newer');
  const [, version, length, digits, rest] = /^(?:v(\d*)(?:-(\d*)(?:-([0-9A-Za-z]*))?)?)?([^]*)$/.exec(
    fragment,
  )!;
  const onlyPunctuationFollows = !/[\p{L}\p{N}]/u.test(rest.replace(/%[0-9a-f]{2}/gi, ''));
  if (version === undefined || !onlyPunctuationFollows) throw linkError('damaged');
  if (digits === undefined || digits.length < Number(length)) throw linkError('cut');

  const intact = digits.length === Number(length) && checksumHolds(version, digits);
  const bytes = intact && fromBase62(digits.slice(0, -CHECK_DIGITS));
  if (!bytes) throw linkError('damaged');
  return { text: inflateWithinLimit(bytes), version: Number(version) };
}
