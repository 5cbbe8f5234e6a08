import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { refusal } from '@motorlife/messages';
import type { Source } from '../../reader/source.ts';
import { fold } from '../../values/text.ts';
import { Archive } from './archive.ts';
import { readFormats } from './cell-formats.ts';
import { readSheet } from './sheet.ts';

interface Relationship {
  readonly id: string;
  /** The last word of its type, which is the same in the strict and the transitional format: `styles`, `worksheet`. */
  readonly type: string;
  readonly part: string;
}

/** The parts to which a part refers. Those of `''` are the package's own. No part but these lists has a fixed name. */
async function relationshipsOf(archive: Archive, source: string): Promise<Relationship[]> {
  const folder = posix.dirname(source);
  const list = posix.join(folder, '_rels', `${posix.basename(source)}.rels`);
  const found: Relationship[] = [];
  if (!archive.has(list)) return found;
  await archive.walk(list, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id = '', Type = '', Target = '' } = attributes();
      const path = posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1);
      found.push({ id: Id, type: posix.basename(Type), part: archive.has(path) ? path : unescape(path) });
    },
  });
  return found;
}

const partOfType = (relationships: readonly Relationship[], type: string): string | undefined =>
  relationships.find((relationship) => relationship.type === type)?.part;

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (part === undefined) return strings;
  let inText = false;
  await archive.walk(part, {
    open(name) {
      if (name === 'si') strings.push('');
      inText = name === 't' && strings.length > 0;
    },
    text(text) {
      if (inText) strings[strings.length - 1] += text;
    },
    close() {
      inText = false;
    },
  });
  return strings;
}

async function readIndex(archive: Archive, part: string, related: readonly Relationship[]) {
  const parts = new Map(related.map((relationship) => [relationship.id, relationship.part]));
  const index = { sheets: [] as { name: string; part: string; hidden: boolean }[], from1904: false };
  await archive.walk(part, {
    open(tag, attributes) {
      const { name = '', id = '', state = 'visible', date1904 } = attributes();
      if (tag === 'sheet') index.sheets.push({ name, part: parts.get(id) ?? '', hidden: state !== 'visible' });
      if (tag === 'workbookPr') index.from1904 ||= date1904 === '1' || date1904 === 'true';
    },
  });
  return index;
}

/**
 * The wanted sheet of an .xlsx, by name or number, or else every visible one.
 * The parts are read here and not by a workbook library, which would drop error cells and percent formats.
 */
export async function readWorkbook(source: Source, wanted?: string): Promise<{ name: string; pieces: Buffer[] }[]> {
  const file = source.name;
  const archive = await Archive.open(source);
  const main = partOfType(await relationshipsOf(archive, ''), 'officeDocument');
  const isOtherSpreadsheet = main === undefined ? archive.has('content.xml') : main.endsWith('.bin');
  if (isOtherSpreadsheet) throw refusal('old_workbook', { file });
  if (main === undefined) throw refusal('binary_file', { file, format: 'zip' });
  const related = await relationshipsOf(archive, main);
  const { sheets, from1904 } = await readIndex(archive, main, related);
  if (sheets.length === 0) throw refusal('binary_file', { file, format: 'zip' });

  let chosen = sheets.filter(({ hidden }) => !hidden);
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => fold(name) === fold(wanted)) ??
      sheets[Number(wanted) - 1];
    if (!sheet) throw refusal('sheet_not_found', { file, sheet: wanted, sheets: sheets.map(({ name }) => name) });
    chosen = [sheet];
  }
  const strings = await readStrings(archive, partOfType(related, 'sharedStrings'));
  const formats = await readFormats(archive, partOfType(related, 'styles'));
  const book = { archive, strings, formats, from1904 };
  const texts = [];
  // The sheet of a macro has no part.
  for (const { name, part } of chosen) texts.push({ name, pieces: part === '' ? [] : await readSheet(book, part) });
  return texts;
}
