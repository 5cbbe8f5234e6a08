import type { Status } from '@motorlife/domain';
import { isValue } from '../../../values/is-value.ts';
import { statusWord } from '../../../values/statuses.ts';

const WORDS = String.raw`(\p{L}[\p{L}.]*(?: \p{L}+)?)`;
const CODE_FIRST = new RegExp(String.raw`(\w+(?= ?=)|\b\d+(?= ?:)) ?[=:] ?${WORDS}(?![\p{L}=])`, 'gu');
const CODE_LAST = new RegExp(String.raw`${WORDS} ?[=:] ?(\d+)\b`, 'gu');

/** Codes, each with what it stands for if that is a known word. */
export type Legend = readonly { readonly code: string; readonly status: Status | undefined }[];

const meaningOf = (words: string): Status | undefined => statusWord(words) ?? statusWord(words.split(' ')[0]!);

/** The codes that a text explains, as in `1=failed, 0=running` and `1: OK / 0: NG`. */
export const legendIn = (text: string): Legend =>
  [...text.normalize('NFKC').matchAll(CODE_FIRST)].map(([, code, words]) => ({
    code: code!,
    status: meaningOf(words!),
  }));

/** A header may also put the words first, as in `고장:0, 정상:1`. Above a table, that would be a tally. */
export function legendInHeader(header: string): Legend {
  const codeFirst = legendIn(header);
  if (codeFirst.length > 0) return codeFirst;
  const pairs = [...header.normalize('NFKC').matchAll(CODE_LAST)];
  return pairs.map(([, words, code]) => ({ code: code!, status: meaningOf(words!) }));
}

/** Whether a text sets a 0 or a 1 beside a word for a status, in whatever form. */
export const mayExplainCodes = (text: string): boolean =>
  /[[(].*\b[01]\b/.test(text) && (text.slice(text.search(/[[(]/)).match(/\p{L}{2,}/gu) ?? []).some(statusWord);

/** Whether a legend explains several codes, each with a known word. */
export const isClear = (legend: Legend): boolean =>
  legend.length > 1 && legend.every(({ status }) => status !== undefined);

/** Whether a row is a legend of known words, and so no unit. */
export const isLegend = (cells: readonly string[]): boolean =>
  !cells.some(isValue) && isClear(legendIn(cells.join(', ')));
