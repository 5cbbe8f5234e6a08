import { refusal, startOf } from '@motorlife/messages';
import { parse, YAMLParseError } from 'yaml';

/** Takes out what editors and copying from a web page leave in a config file, and keeps the line numbers. */
const tidy = (text: string): string =>
  text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ')
    .replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length))
    .replace(/^ *(\/\/.*|```\w*)$/gm, '');

/**
 * Reads JSON or YAML. JSON is YAML too, and this parser tells the line of a mistake and refuses a key given twice.
 * Every value but null stays the text that was written, as a flag's is, for its setting to read: lot 007 is not lot 7.
 */
export function parseMap(file: string, text: string): Readonly<Record<string, unknown>> {
  let value: unknown;
  try {
    value = parse(tidy(text), { schema: 'failsafe', customTags: ['null'], logLevel: 'error' });
  } catch (error) {
    const line = error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 1) : 1;
    throw refusal('bad_config', { file, line, reason: (error as Error).message.split(/ at line|\n/)[0]! });
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw refusal('bad_config', { file, line: 1, reason: value === null ? '""' : startOf(JSON.stringify(value), 40) });
}
