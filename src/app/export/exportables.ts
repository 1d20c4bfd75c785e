import { readTable } from '../../figure/readTable.ts';
import type { Drawing } from '../../figure/svg.ts';
import { toTikz } from '../../figure/tikz.ts';
import type { TextFormat } from '../../formats/table.ts';
import { writeTable } from '../../formats/write.ts';
import type { MountedFigure } from '../../store/figures.ts';
import { saveFile } from '../../store/files.ts';
import type { Description } from '../../views/common/description.ts';
import { withKey } from './FigureKey.tsx';

export interface Download {
  readonly label: string;
  readonly save: () => Promise<void>;
}

/** A figure or table of the view in use, and the files that it can become. */
export interface Exportable {
  readonly title: string;
  readonly extent?: string;
  readonly downloads: readonly Download[];
}

const TEXT_FILES: Record<TextFormat, readonly [label: string, extension: string, type: string]> = {
  csv: ['CSV', 'csv', 'text/csv'],
  markdown: ['Markdown', 'md', 'text/markdown'],
  latex: ['LaTeX', 'tex', 'application/x-tex'],
};

function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return `${['lexbounds', ...words].join('-').slice(0, 80)}.${extension}`;
}

async function drawn(element: Element, description: Description, keepsText?: boolean): Promise<Drawing> {
  const { drawFigure } = await import('../../figure/svg.ts');
  return withKey(description, (key) => drawFigure(element, description.title, { key, keepsText }));
}

function images(element: Element, description: Description): Download[] {
  return ['svg', 'png'].map((extension) => ({
    label: extension.toUpperCase(),
    async save() {
      const drawing = await drawn(element, description);
      const file =
        extension === 'svg'
          ? new Blob([drawing.svg], { type: 'image/svg+xml' })
          : await (await import('../../figure/png.ts')).toPng(drawing);
      saveFile(fileName(description.title, extension), file);
    },
  }));
}

function tikz(element: Element, description: Description): Download {
  return {
    label: 'TikZ',
    async save() {
      const document = toTikz(await drawn(element, description, true));
      saveFile(fileName(description.title, 'tex'), new Blob([document], { type: 'application/x-tex' }));
    },
  };
}

type Writer = NonNullable<MountedFigure['write']>;

function texts(write: Writer, title: string): Download[] {
  return Object.entries(TEXT_FILES).map(([format, [label, extension, type]]) => ({
    label,
    save: async () =>
      saveFile(fileName(title, extension), new Blob([await write(format as TextFormat)], { type })),
  }));
}

/** Writes a table as it is drawn. Its note does the work of a figure's key. */
function writerOf(element: HTMLTableElement, { title, facts }: Description): Writer {
  return async (format) => {
    const table = readTable(element, title);
    const note = [table.note, facts.join('. ')].filter(Boolean).join(' ') || undefined;
    return writeTable({ ...table, note }, format);
  };
}

/** A drawing can be saved as an image or as TikZ, and a table as an image or as text. */
export function exportableOf(
  { element, write, extent }: MountedFigure,
  description: Description,
): Exportable {
  const { title } = description;
  const isTable = element instanceof HTMLTableElement;
  const writer = write ?? (isTable ? writerOf(element, description) : undefined);
  const downloads = [
    ...(element ? images(element, description) : []),
    ...(element && !isTable ? [tikz(element, description)] : []),
    ...(writer ? texts(writer, title) : []),
  ];
  return { title, extent, downloads };
}
