import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { latexText } from './latexText.ts';

const hasTools = ['pdflatex', 'pdftoppm'].every((tool) => !spawnSync(tool, ['-v']).error);
const SAMPLES = ['ą', 'Ę', '`', '!`', '<<', '"', '$', '~^', 'ở', 'ş', 'đ', 'ł', '◐', '▶∖△⋯'];

/** For each sample, the rows of pixels that hold ink when it is printed. */
function inkedRows(encoding, cwd) {
  const pages = SAMPLES.map((sample) => `\\noindent\\strut ${latexText(sample)}\\newpage`);
  writeFileSync(
    join(cwd, 'a.tex'),
    String.raw`\documentclass{article}\usepackage[${encoding}]{fontenc}\usepackage{amssymb,graphicx}
    \usepackage[papersize={3cm,1cm},margin=2mm]{geometry}\pagestyle{empty}\begin{document}${pages.join('\n')}\end{document}`,
  );
  execFileSync('pdflatex', ['-interaction=nonstopmode', 'a.tex'], { cwd, stdio: 'pipe' });
  execFileSync('pdftoppm', ['-gray', '-r', '600', 'a.pdf', 'page'], { cwd });
  return SAMPLES.map((_, i) => {
    const image = readFileSync(join(cwd, `page-${String(i + 1).padStart(2, '0')}.pgm`));
    const [header, width] = /^P5\s(\d+) \d+\s255\s/.exec(image.toString('latin1'));
    const rows = [];
    for (let at = header.length; at < image.length; at += Number(width))
      rows.push(image.subarray(at, at + Number(width)).filter((grey) => grey < 128).length);
    return rows.flatMap((ink, row) => (ink > 0 ? row : []));
  });
}

test.skipIf(!hasTools)('text is printed under T1 as it is under OT1', ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'lexbounds-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [ot1, t1] = ['OT1', 'T1'].map((encoding) => inkedRows(encoding, folder));
  // The two fonts differ slightly, so what is compared is how high and how low each sample reaches.
  const differs = (_, i) => [0, -1].some((end) => !(Math.abs(ot1[i].at(end) - t1[i].at(end)) <= 6));
  expect(SAMPLES.filter(differs)).toEqual([]);
});
