import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import {
  COMPARISON_SETTINGS,
  PLAN_SETTINGS,
  SETTINGS,
  type Declarations,
  type RawSettings,
  type ValueType,
} from '@motorlife/domain';
import { decodeText } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import { readRefusal } from '@motorlife/runner';

const MOST_CONFIG_BYTES = 1024 * 1024;
const DECLARATIONS: Declarations = { ...COMPARISON_SETTINGS, ...PLAN_SETTINGS, ...SETTINGS };
/** The other commands pass over these in a config file, so that one file can serve a design's whole test. */
const OF_ONE_COMMAND = new Map([
  ['margin', 'compare'],
  ['shape_of', 'compare'],
  ['test_at', 'plan'],
]);

/** The parser is loaded on demand, since most runs have no config file. */
const parseMap = async (file: string, text: string) => (await import('./parse-map.ts')).parseMap(file, text);

async function parseConfig(file: string): Promise<Record<string, unknown>> {
  let bytes: Buffer;
  try {
    if (statSync(file).size > MOST_CONFIG_BYTES) throw refusal('bad_config', { file, line: 1, reason: '> 1 MB' });
    bytes = readFileSync(file);
  } catch (error) {
    throw readRefusal(file, error);
  }
  const config = { ...(await parseMap(file, await decodeText(bytes))) };
  // A config file, its events and its mission travel together, whichever folder the command is run from.
  for (const key of ['events', 'mission']) {
    const path = config[key];
    if (typeof path === 'string' && !isAbsolute(path)) config[key] = join(dirname(file), path);
  }
  return config;
}

const configs = new Map<string, Promise<Readonly<Record<string, unknown>>>>();

/** Reads a file once however often it is asked for, since it may be a pipe. */
export function readConfig(file: string): Promise<Readonly<Record<string, unknown>>> {
  const config = configs.get(file) ?? parseConfig(file);
  configs.set(file, config);
  return config;
}

/** Reads `speed=100..4000`, where either end may be left out, or the JSON that a config file would have. */
async function parseRange(key: string, text: string): Promise<unknown> {
  const [, column, min, max] = /^(.+)=(.*?)\.\.(.*)$/.exec(text) ?? [];
  if (column !== undefined) return { column, ...(min && { min }), ...(max && { max }) };
  if (/^\s*[[{]/.test(text)) return (await parseMap(key, `{ "value": ${text} }`)).value;
  throw refusal('invalid_setting', { setting: key, value: JSON.stringify(text), allowed: 'HEADER=MIN..MAX' });
}

/** The value of a flag as a config file would have it. Only ranges, criteria and modes are more than text. */
async function configValue(key: string, { kind }: ValueType, value: unknown): Promise<unknown> {
  if (kind === 'range') {
    const ranges = await Promise.all((value as string[]).map((text) => parseRange(key, text)));
    return ranges.flat();
  }
  const isJson = (kind === 'criteria' || kind === 'modes') && /^\s*\{/.test(value as string);
  return isJson ? parseMap(`--${key.replaceAll('_', '-')}`, value as string) : value;
}

/** The settings among a command's flags, laid over those of its `--config` file. They are not yet checked. */
export async function loadSettings(
  flags: RawSettings & { readonly config?: string },
  command?: string,
): Promise<RawSettings> {
  const fromFlags: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(flags)) {
    const setting = DECLARATIONS[key];
    if (setting) fromFlags[key] = await configValue(key, setting.type, value);
  }
  if (flags.config === undefined) return fromFlags;

  const entries = Object.entries(await readConfig(flags.config));
  const config = Object.fromEntries(entries.filter(([key]) => (OF_ONE_COMMAND.get(key) ?? command) === command));
  const criteriaOfFile = config.failure_criteria ?? SETTINGS.failure_criteria.default;
  // The file's 170 °C must not become 170 g when a flag switches to vibration.
  if (flags.failure_criteria !== undefined && flags.failure_criteria !== criteriaOfFile) delete config.threshold;
  return { ...config, ...fromFlags };
}
