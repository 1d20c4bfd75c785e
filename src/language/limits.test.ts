import { execFileSync } from 'node:child_process';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { seal } from '../scenario/envelope.ts';
import { pastLimits } from '../testing/pastLimits.ts';

test('every limit is refused by name within a heap of 64 MB', async () => {
  const outDir = '.cache/limits';
  await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    build: { ssr: 'src/testing/pastLimits.ts', outDir },
  });
  const program = `import { readFileSync } from 'node:fs';
    import { pastLimits } from './${outDir}/pastLimits.js';
    for (const [, read] of pastLimits(readFileSync(0, 'utf8'))) {
      try { read(); console.log('accepted'); } catch (error) { console.log(error.name, error.message); }
    }`;
  const input = seal(' '.repeat(100_000_000));
  const output = execFileSync('node', ['--max-old-space-size=64', '--input-type=module', '-e', program], {
    input,
    encoding: 'utf8',
  });
  expect(output.trim().split('\n')).toEqual(
    pastLimits(input).map(([limit]) => expect.stringMatching(`^InputError .*limit of ${limit}`)),
  );
});
