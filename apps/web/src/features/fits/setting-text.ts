import { readTarget } from '@motorlife/domain';
import type { Criteria } from '@motorlife/domain';
import { criteriaText, formatLevel, withUnit } from '@motorlife/export/content';
import { resultLabels } from '@motorlife/messages/labels';
import { currentLanguage } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { commonWords } from '../../shared/words/words.ts';
import { targetText } from './target-text.ts';

export interface Difference {
  readonly name: string;
  readonly before: unknown;
  readonly after: unknown;
}

const UNITS: Readonly<Record<string, string>> = { use_temperature: '°C', min_current: 'A', max_gap: 's' };

/** The language of a fit's messages changes none of its numbers. */
export const withoutLanguage = <One extends Difference>(differences: readonly One[]): One[] =>
  differences.filter(({ name }) => name !== 'language');

export function settingName(key: string): string {
  const { analysis, reading, other } = settingWords[currentLanguage()];
  const names: Readonly<Record<string, string>> = { ...analysis, ...reading, ...other };
  return names[key] ?? key;
}

/** A setting of a stored fit in words. Its times are in `timeUnit`. */
export function settingText(key: string, value: unknown, timeUnit: string): string {
  const language = currentLanguage();
  const labels = resultLabels[language];
  const common = commonWords[language];
  if (value === null || value === undefined) return key === 'bounds' ? common.automatic : common.none;
  if (typeof value === 'boolean') return settingWords[language][value ? 'on' : 'off'];
  if (key === 'failure_criteria') return criteriaText(value as Criteria, language);
  if (key === 'target' && Array.isArray(value)) return value.map((one) => settingText(key, one, timeUnit)).join('; ');
  if (Array.isArray(value)) {
    const itemKey = key === 'age' || key === 'horizon' ? 'time' : key === 'b_life' ? 'percent' : '';
    return value.map((item) => settingText(itemKey, item, timeUnit)).join(', ') || common.none;
  }
  if (typeof value === 'number') {
    if (key === 'confidence_level' || key === 'rated_efficiency') return formatLevel(value);
    if (key === 'percent') return `B${value}`;
    const unit = key === 'time' ? timeUnit : UNITS[key];
    return unit ? withUnit(String(value), unit) : String(value);
  }
  if (typeof value !== 'string') return JSON.stringify(value);
  const target = key === 'target' && readTarget(value);
  if (target) return targetText({ ...target, unit: target.unit ?? timeUnit });
  const named: Readonly<Record<string, Readonly<Record<string, string>>>> = {
    estimation_method: labels.methods,
    bounds: labels.boundsMethods,
    ranks: labels.ranks,
    sides: { two: labels.sides.two('').trim(), lower: labels.sides.lower('').trim() },
  };
  return named[key]?.[value] ?? value;
}
