import { LIMITS, tooManyColumns } from '../../rows/limits.ts';
import { checkWorkbookSize, type Archive } from './archive.ts';
import { formatNumber, PLAIN_NUMBER, type CellFormat } from './cell-formats.ts';

interface Book {
  readonly archive: Archive;
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  readonly from1904: boolean;
}

const MAX_ROWS = 1_048_576;

function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + reference.charCodeAt(at) - 64;
  return index - 1;
}

/** Line breaks become spaces, so that a row stays one line. */
function asCell(text: string): string {
  const flat = text.replace(/[\t\r\n]|_x000[9AD]_/g, ' ');
  return flat.includes('"') ? `"${flat.replaceAll('"', '""')}"` : flat;
}

/** A sheet as tab-separated UTF-8, with row n on line n. */
export async function readSheet({ archive, strings, formats, from1904 }: Book, part: string): Promise<Buffer[]> {
  const pieces: Buffer[] = [];
  let text = '';
  let size = 0;
  let rowNumber = 0;
  let cells: string[] = [];
  let cell = { index: 0, type: '', style: 0, value: '', formula: false };
  let inValue = false;

  // One shared string can fill a million cells, so the limit is checked on what comes out too.
  const grow = (bytes: number): void => {
    size += bytes;
    checkWorkbookSize(archive.file, size);
  };
  const cellText = (): string => {
    const { type, value, style, formula } = cell;
    // A formula that was never calculated has no value. Left blank, it would pass for a sample not taken.
    if (value === '') return formula && type !== 'str' ? '#N/A' : '';
    if (type === 'n') return formatNumber(value.trim(), formats[style] ?? PLAIN_NUMBER, from1904);
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    const shown = type === 's' ? strings[Number(value)] : value;
    if (shown === undefined) throw archive.damaged();
    grow(shown.length);
    return asCell(shown);
  };

  await archive.walk(part, {
    open(name, attributes) {
      if (name === 'c') {
        const { r, t = 'n', s } = attributes();
        cell = { index: r ? columnIndex(r) : cells.length, type: t, style: Number(s ?? 0), value: '', formula: false };
      } else if (name === 'v' || name === 't') inValue = true;
      else if (name === 'f') cell.formula = true;
      else if (name === 'row') {
        const number = Number(attributes().r ?? rowNumber + 1);
        if (!(number > rowNumber && number <= MAX_ROWS)) throw archive.damaged();
        text += '\n'.repeat(number - rowNumber - 1);
        rowNumber = number;
        cells = [];
      }
    },
    text(value) {
      if (inValue) cell.value += value;
    },
    close(name) {
      inValue = false;
      if (name === 'c') {
        const value = cellText();
        if (cell.index < LIMITS.columns) cells[cell.index] = value;
        else if (value !== '') throw tooManyColumns(archive.file, rowNumber);
      } else if (name === 'row') {
        text += `${cells.join('\t')}\n`;
        grow(cells.length);
        if (text.length < 256 * 1024) return;
        pieces.push(Buffer.from(text));
        text = '';
      }
    },
  });
  return [...pieces, Buffer.from(text)];
}
