import { settingInWords } from '@motorlife/export/figures';
import { currentLanguage } from '../../shared/words/language.ts';

export interface Difference {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** Leaves out the language, which changes none of a fit's numbers. */
export const withoutLanguage = (differences: readonly Difference[]): Difference[] =>
  differences.filter(({ name }) => name !== 'language');

/** A setting of a stored fit in words. Its times are in `timeUnit`. */
export const settingText = (key: string, value: unknown, timeUnit: string): string =>
  settingInWords(key, value, timeUnit, currentLanguage());
