import type { Status } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { cellOf, filled, mostly, placeOf, type Column, type Table } from '../../../columns/column.ts';
import { flagOf } from '../../../columns/status-column.ts';
import { isNamed } from '../../../headings/heading.ts';
import { remarkOf, type Row } from '../../../rows/layout.ts';
import { deniedWord, flagValue, statusWord } from '../../../values/statuses.ts';
import { cleanText, excerpt, fold } from '../../../values/text.ts';
import { isClear, legendIn, legendInHeader, mayExplainCodes, type Legend } from './legend.ts';

/** Gives a cell's status, or undefined for a cell whose meaning is not sure. */
export type Meaning = (cell: string) => Status | undefined;

/** The values of `failed_value` and `suspended_value`, in the form of `canonical`. */
interface StatusCodes {
  readonly failed: readonly string[];
  readonly suspended: readonly string[];
}

/** `1`, `1.0` and `01` are one value. */
const canonical = (cell: string): string =>
  /^-?\d+([.,]0*)?$/.test(cell) ? String(parseInt(cell)) : fold(cell) || cleanText(cell);

/** The values of a setting that takes one or several. */
export const valuesOf = (setting: string | readonly string[] | undefined): string[] => [setting ?? []].flat();

/** A code has no meaning of its own, as a word has. A tick and an empty cell are marks. */
function sortOf(code: string): 'number' | 'mark' | 'word' {
  if (/^-?\d+$/.test(code)) return 'number';
  return /^[^가-힣]?$/u.test(code) || flagValue(code) !== undefined ? 'mark' : 'word';
}

/**
 * Beside a value that means failed, a column's one other code of the same sort means suspended: the 0 beside a 1.
 * An unknown word never does, since it may be a second way to fail; nor does a code beside a word for a suspension.
 */
function byFailedValue({ failed, suspended }: StatusCodes, column: Column): Meaning {
  const byWord: Meaning = (cell) => {
    const code = canonical(cell);
    if (failed.includes(code)) return 'failed';
    if (suspended.includes(code) || failed.includes(deniedWord(cell) ?? '')) return 'suspended';
    // F is "false" beside a T that means failed.
    return code === 'f' && failed.includes('t') ? undefined : statusWord(cell);
  };
  const values = [...new Set(column.cells)];
  const isOtherCode = (code: string) =>
    code === '' || (sortOf(code) !== 'word' && failed.some((failure) => sortOf(failure) === sortOf(code)));
  const [other, ...more] = new Set(values.filter((cell) => byWord(cell) === undefined).map(canonical));
  const hasSuspensions = suspended.length > 0 || values.some((cell) => byWord(cell) === 'suspended');
  if (hasSuspensions || more.length > 0) return byWord;
  // The first rows of a long table may all have failed.
  let complement = other;
  return (cell) => {
    const status = byWord(cell);
    if (status !== undefined || !isOtherCode(canonical(cell))) return status;
    complement ??= canonical(cell);
    return canonical(cell) === complement ? 'suspended' : undefined;
  };
}

function byFlag({ file }: Table, column: Column, flagsFailure: boolean): Meaning {
  const values = [...new Set(filled(column))];
  // F is "false" beside T, and "failed" beside S. Alone under `failed`, it is one or the other.
  const hasStatusWords = values.filter((value) => flagValue(value) === undefined).some(statusWord);
  const hasOnlyF = values.length > 0 && values.every((value) => fold(value) === 'f');
  if (hasOnlyF && flagsFailure) throw ambiguousStatus(file, column);
  // X is "no" beside the O of Korean forms. Alone it is a tick.
  const hasCircles = values.some((value) => /^[o○◯]$/i.test(value));
  return (cell) => {
    if (hasCircles && /^[x×✕]$/i.test(cell)) return flagsFailure ? 'suspended' : 'failed';
    const flag = hasStatusWords ? undefined : flagValue(cell);
    if (flag === undefined) return statusWord(cell);
    return flag === flagsFailure ? 'failed' : 'suspended';
  };
}

/** The header's own legend, or else one above or below the table that explains a failure's code in this column. */
function legendOf({ layout }: Table, column: Column): Legend {
  const inHeader = legendInHeader(column.header);
  if (inHeader.length > 0 || flagOf(column) !== undefined) return inHeader;
  const codes = new Set(column.cells.map(canonical));
  const explains = (legend: Legend) =>
    isClear(legend) && legend.some(({ code, status }) => status === 'failed' && codes.has(canonical(code)));
  return layout.remarks.map(legendIn).find(explains) ?? [];
}

function ambiguousStatus(file: string, column: Column): Error {
  const values = [...new Set(filled(column))].slice(0, 6).map(excerpt);
  return refusal('ambiguous_status', { file, column: column.header, values });
}

/** Refuses a legend that stands below a long table, since it comes too late for the rows above it. */
export function checkLegendSeen({ file, layout, settings }: Table, status: Column | undefined, row: Row): void {
  const isSeen = layout.remarks.includes(remarkOf(row));
  if (isSeen || !status || settings.failed_value !== undefined || mostly(status, statusWord)) return;
  throw ambiguousStatus(file, status);
}

/** What a column's cells mean by its header and the field's conventions. Codes on which tools differ are refused. */
export function byConvention(table: Table, column: Column, warnings: Message[]): Meaning {
  const { file } = table;
  const values = [...new Set(filled(column))];
  const legend = legendOf(table, column);
  if (legend.length > 0) {
    const codesOf = (status: Status) =>
      legend.filter((entry) => entry.status === status).map(({ code }) => canonical(code));
    if (codesOf('failed').length === 0) throw ambiguousStatus(file, column);
    return byFailedValue({ failed: codesOf('failed'), suspended: codesOf('suspended') }, column);
  }
  const flag = flagOf(column);
  if (flag !== undefined) return byFlag(table, column, flag === 'failed');
  const isCoded = values.length > 0 && values.every((value) => /^\d/.test(value) || flagValue(value) !== undefined);
  if (!isCoded || values.every(statusWord)) return statusWord;
  const isDigitFlag = (cell: string) => /^\d/.test(cell) && flagValue(cell) !== undefined;
  if (!values.every(isDigitFlag) || !isNamed(column, 'statusOfOneAndZero') || mayExplainCodes(column.header)) {
    throw ambiguousStatus(file, column);
  }
  warnings.push(message('status_assumed', { file, column: column.header }));
  return (cell) => {
    if (!isDigitFlag(cell)) return undefined;
    return flagValue(cell) ? 'failed' : 'suspended';
  };
}

/** What the cells of the status column mean, with what the settings say of them. */
export function statusMeaning(table: Table, column: Column, warnings: Message[]): Meaning {
  const failed = valuesOf(table.settings.failed_value).map(canonical);
  const suspended = valuesOf(table.settings.suspended_value).map(canonical);
  const both = failed.find((value) => suspended.includes(value));
  if (both !== undefined) throw refusal('status_said_twice', { value: both });
  // Once a code is said to mean suspended, no convention holds for the other codes.
  if (failed.length > 0 || suspended.some((code) => sortOf(code) !== 'word')) {
    return byFailedValue({ failed, suspended }, column);
  }
  const conventional = byConvention(table, column, warnings);
  return (cell) => (suspended.includes(canonical(cell)) ? 'suspended' : conventional(cell));
}

/** Reads a status column's cells, and refuses one whose meaning is not sure. */
export function statusReader(table: Table, column: Column, warnings: Message[]) {
  const meaning = statusMeaning(table, column, warnings);
  const known = new Map<string, Status>();
  return (row: Row): Status => {
    const cell = cellOf(row, column);
    const status = known.get(cell) ?? meaning(cell);
    if (status === undefined) throw refusal('unknown_status', placeOf(table, row, column));
    known.set(cell, status);
    return status;
  };
}
