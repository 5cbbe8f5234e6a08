import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { decodeText } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { readRefusal } from '@motorlife/runner';

export type RawSettings = Readonly<Record<string, unknown>>;

const MOST_CONFIG_BYTES = 1024 * 1024;

/** The parser is loaded on demand, since most runs have no config file. */
const parseMap = async (file: string, text: string) => (await import('./parse-map.ts')).parseMap(file, text);

async function readConfig(file: string): Promise<RawSettings> {
  let bytes: Buffer;
  try {
    if (statSync(file).size > MOST_CONFIG_BYTES) throw refusal('bad_config', { file, line: 1, reason: '> 1 MB' });
    bytes = readFileSync(file);
  } catch (error) {
    throw readRefusal(file, error);
  }
  const config = await parseMap(file, await decodeText(bytes));
  const { events } = config;
  // A config file and its events travel together, whichever folder the command is run from.
  return typeof events === 'string' && !isAbsolute(events)
    ? { ...config, events: join(dirname(file), events) }
    : config;
}

/** `speed=100..4000`, with either end left out, or the JSON of a config file. */
async function parseRanges(flag: string, texts: readonly string[]): Promise<unknown[]> {
  const ranges = texts.map(async (text) => {
    const [, column, min, max] = /^(.+)=(.*?)\.\.(.*)$/.exec(text) ?? [];
    if (column !== undefined) return { column, ...(min && { min }), ...(max && { max }) };
    if (/^\s*[[{]/.test(text)) return (await parseMap(flag, `{ "value": ${text} }`)).value;
    throw refusal('invalid_setting', { setting: flag, value: JSON.stringify(text), allowed: 'HEADER=MIN..MAX' });
  });
  return (await Promise.all(ranges)).flat();
}

/** The config file's settings with the flags' over them, not yet checked. */
export async function mergeSettings(file: string | undefined, given: RawSettings): Promise<RawSettings> {
  const flags = { ...given };
  for (const key of ['only_when', 'running_when']) {
    if (key in flags) flags[key] = await parseRanges(key, flags[key] as string[]);
  }
  const criteria = flags.failure_criteria;
  if (typeof criteria === 'string' && /^\s*\{/.test(criteria))
    flags.failure_criteria = await parseMap('--failure-criteria', criteria);

  const { threshold, ...config } = file === undefined ? ({} as RawSettings) : await readConfig(file);
  // The file's 170 °C must not become 170 g when a flag switches to vibration.
  const switched = criteria !== undefined && (config.failure_criteria ?? 'temperature') !== criteria;
  return { ...config, ...(threshold !== undefined && !switched && { threshold }), ...flags };
}
