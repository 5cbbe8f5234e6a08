import { refusal, startOf } from '@motorlife/messages';
import { parse, YAMLParseError } from 'yaml';

/** Takes out what editors and copying from a web page leave in a config file, and keeps the line numbers. */
const tidy = (text: string): string =>
  text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ')
    .replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length))
    .replace(/^ *(\/\/.*|```\w*)$/gm, '');

/** Reads JSON or YAML. JSON is YAML too, and this parser tells the line of a mistake and refuses a key given twice. */
export function parseMap(file: string, text: string): Readonly<Record<string, unknown>> {
  let value: unknown;
  try {
    // A motor called 007 is not the number 7.
    const quoted = tidy(text).replace(/^(\w+: +)(0\d+) *$/gm, '$1"$2"');
    value = parse(quoted, { logLevel: 'error' });
  } catch (error) {
    const line = error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 1) : 1;
    throw refusal('bad_config', { file, line, reason: (error as Error).message.split(/ at line|\n/)[0]! });
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw refusal('bad_config', { file, line: 1, reason: value === null ? '""' : startOf(JSON.stringify(value), 40) });
}
