import * as z from 'zod/mini';
import { ROLES } from '../records/record.ts';
import { choice, list, pairs, parsed, text } from './values.ts';

const DECIMAL_MARKS: Readonly<Record<string, '.' | ','>> = { '.': '.', point: '.', dot: '.', ',': ',', comma: ',' };

function patternWithGroup(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    // With an empty alternative the pattern always matches, and the match has a slot for each group.
    return new RegExp(`${new RegExp(value).source}|`).exec('')!.length > 1 ? value : undefined;
  } catch {
    return undefined;
  }
}

/** One text or several. One stays a plain text however it was given, so that equal settings compare as equal. */
const oneOrMore = (allowed: string) =>
  z.pipe(
    list(text(allowed)),
    z.transform((given: string[]): string | string[] | undefined => {
      const values = [...new Set(given)];
      return values.length > 1 ? values : values[0];
    }),
  );

/** What a file does not say about itself. These belong to a file's import. */
export const readingSchema = z.object({
  kind: z.optional(choice(['life', 'log'])),
  column: z._default(
    pairs(`ROLE=HEADER (ROLE: ${ROLES.join(', ')})`, ({ key }) => ROLES.some((role) => role === key)),
    [],
  ),
  unit: z._default(pairs('HEADER=UNIT'), []),
  time_unit: z.optional(text('s, min, h, days, cycles, km, …')),
  failed_value: z.optional(oneOrMore('1, 0, F, …')),
  suspended_value: z.optional(oneOrMore('0, S, OK, …')),
  sheet: z.optional(text('NAME, 1, 2, …')),
  encoding: z.optional(text('utf-8, utf-16le, cp949, windows-1252, …')),
  decimal: z.optional(
    parsed('point (.), comma (,)', (value) =>
      typeof value === 'string' && Object.hasOwn(DECIMAL_MARKS, value) ? DECIMAL_MARKS[value] : undefined,
    ),
  ),
  date_order: z.optional(choice(['dmy', 'mdy', 'ymd'])),
  motor: z.optional(text('NAME')),
  motor_pattern: z.optional(parsed('REGEXP + (…), "(M\\d+)_part"', patternWithGroup)),
  restarts: z._default(choice(['error', 'add']), 'error'),
  where: z._default(pairs('COLUMN=VALUE'), []),
  by: z.optional(text('COLUMN')),
});

export type ReadingSettings = z.output<typeof readingSchema>;
