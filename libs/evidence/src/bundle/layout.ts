// What an evidence bundle holds, in format 1. Verification remakes these files byte for byte, so none may change.
import { valueIn } from '@motorlife/domain';
import { BYTE_ORDER_MARK, csvChunks } from '@motorlife/export';
import filenamify from 'filenamify';
import type { UsedRecord } from '../dataset/snapshot.ts';
import type { KeptFit } from '../trail/rows.ts';
import { asConfigFile } from './config-file.ts';

export const BUNDLE_FORMAT = 1;

export const NAMES = {
  manifest: 'manifest.json',
  guide: 'README.txt',
  report: 'report.html',
  result: 'result.json',
  settings: 'settings.json',
  table: 'records.csv',
  snapshot: 'records.jsonl',
  trail: 'audit.jsonl',
} as const;

/** Says which fit the bundle is of. It is not trusted: all that it names is checked against the trail. */
export interface Manifest {
  readonly format: number;
  readonly version: string;
  readonly fit: string;
  readonly dataset: string;
  readonly dataset_version: number;
}

export const jsonText = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const configOf = ({ settings, result }: Pick<KeptFit, 'settings' | 'result'>) =>
  asConfigFile(settings, result.provenance.inputs, result.time_unit);

/** The ages at entry and the levels come last, and only where a record has any. */
export function recordsTable(records: readonly UsedRecord[], timeUnit: string): Iterable<string> {
  const columns =
    'motor time time_unit status start count mode temperature revision file sha256 line channel value threshold';
  const hasEntries = records.some(({ entry }) => entry !== undefined);
  const allLevels = new Set(records.map(({ levels }) => levels));
  const stresses = [...new Set([...allLevels].flatMap((levels) => Object.keys(levels ?? {})))];
  const further = [...(hasEntries ? ['entry'] : []), ...stresses.map((column) => `level of ${column}`)];
  function* rows() {
    for (const record of records) {
      const { motor, time, status, start, count, mode, temperature, stored, origin, line, reading } = record;
      const evidence = [origin?.name, origin?.sha256, line, reading?.channel, reading?.value, reading?.threshold];
      const cells = [motor, time, timeUnit, status, start, count, mode, temperature, stored?.[2], ...evidence];
      if (hasEntries) cells.push(record.entry);
      for (const column of stresses) cells.push(valueIn(record.levels, column));
      yield cells.map((cell) => cell ?? null);
    }
  }
  return csvChunks({ columns: [...columns.split(' '), ...further], rows }, BYTE_ORDER_MARK);
}

/** A file's path in a bundle. Its hash is its folder, and its name is made one that any system can unpack. */
export function pathOf(folder: 'sources' | 'attachments', sha256: string, name: string): string {
  // The end of a long name is kept, with its extension. filenamify would never shorten what follows the last dot.
  const end = [...name.replace(/^.*\//, '')].slice(-60).join('');
  return `${folder}/${sha256}/${filenamify(end, { replacement: '_' })}`;
}

export const hashInPath = (path: string): string | undefined =>
  /^(?:sources|attachments)\/([0-9a-f]{64})\/[^/]+$/.exec(path)?.[1];
