import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, InputError } from '../language/errors.ts';
import { parseModel } from '../language/model.ts';
import { decodeText, readTextFile } from './files.ts';

const TEXT = 'universe {thé:2, 茶, 😀}\nvar X, Y\nX ∩ Y ⊆ U\n';

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};

test.each(Object.keys(ENCODINGS))('%s reads alike with any line ending, marked or not', (name) => {
  for (const mark of ['', '\uFEFF']) {
    for (const ending of ['\n', '\r\n', '\r', '\r\r\n']) {
      expect(decodeText(ENCODINGS[name](mark + TEXT.replaceAll('\n', ending)))).toEqual({ text: TEXT });
    }
  }
});

test('a legacy code page is read with a warning', () => {
  expect(decodeText(Buffer.from('{thé}', 'latin1'))).toEqual({
    text: '{thé}',
    warning: expect.stringContaining('Windows-1252'),
  });
});

test('what is not a model file is refused', async () => {
  expect(() => decodeText(Buffer.from('PK\x03\x04\0 and so on, for a while'))).toThrow(InputError);
  await expect(readTextFile(new Blob([new Uint8Array(2_000_000)]))).rejects.toThrow(/limit of 256 kB/);
});

test('any bytes give a model or an InputError', () => {
  const damaged = fc
    .tuple(fc.constantFrom(...Object.values(ENCODINGS)), fc.nat(), fc.nat(255), fc.nat())
    .map(([encode, at, byte, end]) => {
      const bytes = encode(`\uFEFF${TEXT}`);
      return bytes.with(at % bytes.length, byte).subarray(0, end % (2 * bytes.length));
    });
  const check = (bytes) => {
    expect(attempt(() => parseModel(decodeText(bytes).text))).toBeTypeOf('object');
  };
  fc.assert(fc.property(fc.oneof(damaged, fc.uint8Array()), check), { numRuns: 2000 });
});
