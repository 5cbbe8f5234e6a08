// What a release printed and answered. A later one must give all of it still, and may give more.
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { motorlife } from '@motorlife/testbed';

const BY_MODES = '--input data/test_001.csv --config examples/criteria.yaml --analysis modes';
export const COMMANDS = [
  '--input examples/generator_fans.csv',
  '--input examples/generator_fans.csv --estimation-method rr --age 5000 --horizon 2400 --target b10=60000km --equivalent km=40',
  '--input data/test_001.csv --events examples/events.csv --monte-carlo --iterations 500',
  BY_MODES,
  '--input examples/motor_insulation.csv --analysis arrhenius --use-temperature 130',
  '--input examples/motor_insulation.csv --by temperature_c',
  'records --input data/test_002.csv',
  'compare --input data/test_001.csv data/test_002.csv',
  'plan --target b10=5000 --shape 2 --units 6',
];

export const sha256 = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

export async function printedBy(command: string): Promise<object> {
  const { exit, stdout } = await motorlife([...command.split(' '), '--json']).ended;
  return { exit, json: JSON.parse(stdout) };
}

/** The columns by their positions, which is how a spreadsheet finds them. */
export function columnsOf(csv: string): object {
  const [header] = csv.replace(/^\ufeff/, '').split('\n');
  return { ...header!.split(',') };
}

export async function exportedColumns(): Promise<object> {
  const folder = mkdtempSync(join(tmpdir(), 'motorlife-export-'));
  try {
    await motorlife([...BY_MODES.split(' '), '--export', folder]).ended;
    const columns = (name: string) =>
      name.endsWith('.csv') ? columnsOf(readFileSync(join(folder, name), 'utf8')) : {};
    return Object.fromEntries(readdirSync(folder).map((name) => [name, columns(name)]));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A release may improve its sentences, and warn of more. */
const MAY_CHANGE = ['message', 'version'];
const MAY_GROW = ['distributions', 'warnings', 'notes'];

/** The paths at which `now` lacks what `then` had. */
export function lost(then: unknown, now: unknown, path = ''): string[] {
  const key = path.replace(/^.*\//, '');
  if (typeof then === 'number' && typeof now === 'number')
    return Math.abs(then - now) <= 1e-7 * Math.abs(then) ? [] : [path];
  if (typeof then === 'string' && MAY_CHANGE.includes(key)) return typeof now === 'string' ? [] : [path];
  if (typeof then !== 'object' || then === null) return then === now ? [] : [path];
  if (typeof now !== 'object' || now === null || Array.isArray(then) !== Array.isArray(now)) return [path];
  if (Array.isArray(then) && Array.isArray(now)) {
    const isKept = (item: unknown) => now.some((candidate) => lost(item, candidate).length === 0);
    if (MAY_GROW.includes(key)) return then.every(isKept) ? [] : [path];
    if (then.length !== now.length) return [path];
  }
  return Object.entries(then).flatMap(([name, value]) =>
    lost(value, (now as Record<string, unknown>)[name], `${path}/${name}`),
  );
}
