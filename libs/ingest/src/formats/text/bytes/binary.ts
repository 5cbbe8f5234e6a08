import { refusal } from '@motorlife/messages';

const SIGNATURES = {
  gzip: '\x1f\x8b',
  zip: 'PK\x03\x04',
  xls: '\xd0\xcf\x11\xe0',
  PNG: '\x89PNG',
  JPEG: '\xff\xd8\xff',
  GIF: 'GIF89a',
  PDF: '%PDF-',
  TDMS: 'TDSm',
  MDF: 'MDF     ',
  HDF5: '\x89HDF',
  MATLAB: 'MATLAB 5.0',
  '7z': '7z\xbc\xaf',
} as const;

export function binaryFormatOf(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 16);
  return Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0];
}

/** Refuses a file whose first bytes, once gzip is taken off, are those of a format that is not text. */
export function checkSignature(file: string, head: Buffer): void {
  const format = binaryFormatOf(head);
  if (format === undefined) return;
  if (format === 'xls') throw refusal('old_workbook', { file });
  // Either is read when it stands alone, so here it was inside a gzip file.
  const isPackedTwice = format === 'gzip' || format === 'zip';
  throw refusal('binary_file', { file, format: isPackedTwice ? `${format} + gzip` : format });
}

export const BYTES_CHECKED = 4096;

/** Refuses decoded text that is full of control characters. NUL does not count, since loggers pad with it. */
export function checkControls(file: string, text: Buffer): void {
  const start = text.subarray(0, BYTES_CHECKED);
  const controls = start.filter((byte) => (byte > 0 && byte < 9) || (byte > 13 && byte < 26)).length;
  if (controls > 4 && controls > start.length / 50) throw refusal('binary_file', { file, format: null });
}
