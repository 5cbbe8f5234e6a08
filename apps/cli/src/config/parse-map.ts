import type { RawSettings } from '@motorlife/domain';
import { refusal, startOf } from '@motorlife/messages';
import { parse, YAMLParseError } from 'yaml';

const JSON_COMMENT = /^\s*\/\//;

/**
 * Reads JSON or YAML. JSON is YAML too, and this parser tells the line of a mistake and refuses a key given twice.
 * Every value but null stays the text that was written, as a flag's is, for its setting to read: lot 007 is not lot 7.
 */
export function parseMap(file: string, text: string): RawSettings {
  // The parser takes a lone CR for no line end, so a comment would silently swallow the settings after it.
  const lines = text.split(/\r\n?|\n/);
  const source = lines.map((line) => (JSON_COMMENT.test(line) ? '' : line)).join('\n');
  let value: unknown;
  try {
    value = parse(source, { schema: 'failsafe', customTags: ['null'], logLevel: 'error' });
  } catch (error) {
    const line = error instanceof YAMLParseError ? (error.linePos?.[0].line ?? 1) : 1;
    throw refusal('bad_config', { file, line, reason: (error as Error).message.split(/ at line|\n/)[0]! });
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as RawSettings;
  throw refusal('bad_config', { file, line: 1, reason: value === null ? '""' : startOf(JSON.stringify(value), 40) });
}
