import type { InputError } from '@motorlife/messages';
import type { Format, FormatOptions, FoundTable } from '../reader/reader.ts';
import { firstBytes, type Source } from '../reader/source.ts';
import { HEAD_BYTES } from '../rows/limits.ts';
import { textFormat } from './text/format.ts';
import { xlsxFormat } from './xlsx/format.ts';

/** The first format that recognises a file reads it. Text has no signature, and so comes last. */
const FORMATS: readonly Format[] = [xlsxFormat, textFormat];

export async function findTables(source: Source, options: FormatOptions): Promise<(FoundTable | InputError)[]> {
  const head = await firstBytes(source.open(), HEAD_BYTES);
  const format = FORMATS.find((candidate) => candidate.recognises(head))!;
  return format.open(source, head, options);
}
