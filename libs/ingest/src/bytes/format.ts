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

/** Tells a file's format from its first bytes, whatever its extension, and refuses those that hold no table. */
export function formatOf(file: string, head: Buffer): 'gzip' | 'zip' | 'text' {
  const start = head.toString('latin1', 0, 16);
  const format = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0];
  if (format === undefined) return 'text';
  if (format === 'gzip' || format === 'zip') return format;
  throw format === 'xls' ? refusal('old_workbook', { file }) : refusal('binary_file', { file, format });
}

/** Refuses decoded text that is full of control characters. NUL is left out: loggers pad with it. */
export function checkIsText(file: string, text: Buffer): void {
  const start = text.subarray(0, 4096);
  const controls = start.filter((byte) => (byte > 0 && byte < 9) || (byte > 13 && byte < 26)).length;
  if (controls > 4 && controls > start.length / 50) throw refusal('binary_file', { file, format: null });
}
