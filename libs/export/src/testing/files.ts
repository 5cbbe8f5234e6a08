import type { Example } from '@motorlife/charts/testing';
import type { Language } from '@motorlife/messages';
import { exportFiles, type ExportedFile } from '../files/export-files.ts';

function textOf(content: ExportedFile['content']): string {
  if (typeof content === 'string') return content;
  return content instanceof Uint8Array ? '' : [...content].join('');
}

/** The exported files by name, as text. That of the workbook is empty. */
export async function exported(
  { analysis, sets }: Example,
  language: Language = 'en',
): Promise<Record<string, string>> {
  const files = await exportFiles(analysis, sets, language);
  return Object.fromEntries(files.map(({ name, content }) => [name, textOf(content)]));
}
