import { refusal } from '@motorlife/messages';
import { fold } from '../values/text.ts';
import { Archive } from './archive.ts';
import { readFormats } from './cell-formats.ts';
import { readSheet } from './sheet.ts';

function readStrings(archive: Archive): string[] {
  const strings: string[] = [];
  let [inText, inPhonetic] = [false, false];
  archive.walk('xl/sharedStrings.xml', {
    open(name) {
      if (name === 'si') strings.push('');
      inPhonetic ||= name === 'rPh';
      inText = name === 't' && !inPhonetic && strings.length > 0;
    },
    text(text) {
      if (inText) strings[strings.length - 1] += text;
    },
    close(name) {
      inText = false;
      inPhonetic &&= name !== 'rPh';
    },
  });
  return strings;
}

function readIndex(archive: Archive) {
  const parts = new Map<string | undefined, string>();
  archive.walk('xl/_rels/workbook.xml.rels', {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id, Target = '' } = attributes();
      parts.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`);
    },
  });
  const index = { sheets: [] as { name: string; part: string; hidden: boolean }[], from1904: false };
  archive.walk('xl/workbook.xml', {
    open(tag, attributes) {
      const { name = '', id, state = 'visible', date1904 } = attributes();
      if (tag === 'sheet') index.sheets.push({ name, part: parts.get(id) ?? '', hidden: state !== 'visible' });
      if (tag === 'workbookPr') index.from1904 = date1904 === '1' || date1904 === 'true';
    },
  });
  return index;
}

/**
 * The wanted sheet of an .xlsx, by name or number, or else every visible one.
 * The parts are read here and not by a workbook library, which would drop error cells and percent formats.
 */
export function readWorkbook(file: string, zip: Uint8Array, wanted?: string): { name: string; text: Buffer[] }[] {
  const archive = new Archive(file, zip);
  if (!archive.has('xl/workbook.xml')) {
    const spreadsheet = archive.has('xl/workbook.bin') || archive.has('content.xml');
    throw spreadsheet ? refusal('old_workbook', { file }) : refusal('binary_file', { file, format: 'zip' });
  }
  const { sheets, from1904 } = readIndex(archive);
  let chosen = sheets.filter(({ hidden }) => !hidden);
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => fold(name) === fold(wanted)) ??
      sheets[Number(wanted) - 1];
    if (!sheet) throw refusal('sheet_not_found', { file, sheet: wanted, sheets: sheets.map(({ name }) => name) });
    chosen = [sheet];
  }
  const book = { file, archive, strings: readStrings(archive), formats: readFormats(archive), from1904 };
  return chosen.map(({ name, part }) => ({ name, text: readSheet(book, part) }));
}
