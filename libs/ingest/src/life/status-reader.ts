import type { Status } from '@motorlife/analysis';
import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { filled } from '../columns/column.ts';
import type { Column, Columns } from '../columns/column.ts';
import { isNamed } from '../columns/heading.ts';
import { flagValue, statusWord } from '../values/statuses.ts';
import { cleanText, excerpt, fold } from '../values/text.ts';

type Meaning = (cell: string) => Status | undefined;

/** `1`, `1.0` and `TRUE` are one value. */
const canonical = (cell: string): string =>
  /^\d+([.,]0*)?$/.test(cell) ? String(parseInt(cell)) : fold(cell) || cleanText(cell);

/** With `--failed-value`, one other code means suspended. A third could mean anything. */
function byFailedValue(failedValue: string): Meaning {
  let other: string | undefined;
  return (cell) => {
    const code = canonical(cell);
    if (code === canonical(failedValue)) return 'failed';
    const word = statusWord(cell);
    if (word === 'suspended' || (word !== undefined && code.length > 1)) return word;
    other ??= code;
    return code === other ? 'suspended' : undefined;
  };
}

function byConvention({ file }: Columns, column: Column, warnings: Message[]): Meaning {
  const values = [...new Set(filled(column))];
  const legend = [...column.header.matchAll(/(\w+) ?= ?(\p{L}+)/gu)];
  if (legend.length > 0) {
    const failed = legend.find(([, , word]) => statusWord(word!) === 'failed')?.[1];
    if (failed === undefined)
      throw refusal('ambiguous_status', { file, column: column.header, values: values.slice(0, 6) });
    return byFailedValue(failed);
  }
  const flagsFailure = isNamed(column, 'failedFlag');
  if (flagsFailure || isNamed(column, 'censoredFlag')) {
    // F is "false" beside T, and "failed" beside S. Alone under `failed`, it is one or the other.
    const letters = values.filter((value) => flagValue(value) === undefined).some(statusWord);
    const onlyF = values.length > 0 && values.every((value) => fold(value) === 'f');
    if (onlyF && flagsFailure) throw refusal('ambiguous_status', { file, column: column.header, values });
    return (cell) => {
      // X is "no" beside the O of Korean forms. Alone it is a tick.
      const cross = /^[x×✕]$/i.test(cell) && values.some((value) => /^[o○◯]$/i.test(value));
      const flag = cross ? false : letters ? undefined : flagValue(cell);
      return flag === undefined ? statusWord(cell) : flag === flagsFailure ? 'failed' : 'suspended';
    };
  }
  const coded = values.length > 0 && values.every((value) => /^\d/.test(value) || flagValue(value) !== undefined);
  if (!coded || values.every(statusWord)) return statusWord;
  const zeroOne = values.every((value) => /^\d/.test(value) && flagValue(value) !== undefined);
  if (!zeroOne || isNamed(column, 'censorCode') || !/^(status|state|상태|고장상태|failurestatus)$/.test(column.bare)) {
    throw refusal('ambiguous_status', { file, column: column.header, values: values.map(excerpt).slice(0, 6) });
  }
  warnings.push(message('status_assumed', { file, column: column.header }));
  return (cell) =>
    /^\d/.test(cell) && flagValue(cell) !== undefined ? (flagValue(cell) ? 'failed' : 'suspended') : undefined;
}

/** Reads a status column's cells, and refuses one whose meaning is not sure. */
export function statusReader(columns: Columns, column: Column, warnings: Message[]) {
  const { file, settings } = columns;
  const failedValue = settings.failed_value;
  const meaning = failedValue === undefined ? byConvention(columns, column, warnings) : byFailedValue(failedValue);
  const known = new Map<string, Status>();
  return (cell: string, line: number): Status => {
    let status = known.get(cell);
    if (status !== undefined) return status;
    status = meaning(cell);
    if (status === undefined)
      throw refusal('unknown_status', { file, line, column: column.header, value: excerpt(cell) });
    known.set(cell, status);
    return status;
  };
}
