import { readTarget, SETTINGS, type Criteria, type Declarations, type Setting } from '@motorlife/domain';
import { criteriaText, formatLevel, withUnit } from '@motorlife/export/content';
import { unitOf } from '../../shared/settings/texts.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { choiceName } from '../../shared/words/setting-names.ts';
import { commonWords } from '../../shared/words/words.ts';
import { targetText } from './target-text.ts';

export interface Difference {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** Leaves out the language, which changes none of a fit's numbers. */
export const withoutLanguage = (differences: readonly Difference[]): Difference[] =>
  differences.filter(({ name }) => name !== 'language');

function numberInWords(setting: Setting, value: number, timeUnit: string): string {
  if (setting === SETTINGS.b_life) return `B${value}`;
  if (setting.type.kind === 'ratio') return formatLevel(value);
  const unit = unitOf(setting, timeUnit);
  return unit ? withUnit(String(value), unit) : String(value);
}

/** A setting of a stored fit in words. Its times are in `timeUnit`. */
export function settingText(key: string, value: unknown, timeUnit: string): string {
  const setting = (SETTINGS as Declarations)[key];
  if (value === null || value === undefined)
    return setting?.type.kind === 'choice' ? commonWords.automatic : commonWords.none;
  if (typeof value === 'boolean') return value ? commonWords.on : commonWords.off;
  if (Array.isArray(value)) {
    return (
      value.map((item) => settingText(key, item, timeUnit)).join(key === 'target' ? '; ' : ', ') || commonWords.none
    );
  }
  if (key === 'failure_criteria') return criteriaText(value as Criteria, currentLanguage());
  if (typeof value === 'number' && setting) return numberInWords(setting, value, timeUnit);
  if (typeof value !== 'string' || !setting) return JSON.stringify(value);
  const target = key === 'target' && readTarget(value);
  return target ? targetText({ ...target, unit: target.unit ?? timeUnit }) : choiceName(setting, value);
}
