import {
  modeIn,
  readTarget,
  SETTINGS,
  type Criteria,
  type Declarations,
  type ModeSettings,
  type Range,
  type Setting,
} from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { settingValueLabels } from '@motorlife/messages/labels/figures';
import { criteriaText, rangeText } from './criteria.ts';
import { formatGiven, formatLevel, formatTarget, withUnit } from './numbers.ts';

interface Target {
  readonly percent: number;
  readonly life: number;
  readonly unit: string;
  readonly confidence?: number | undefined;
  readonly mode?: string | null;
  /** The bound that stands beside it, past which its life is not rounded. */
  readonly bound?: number | null;
}

/** Such as "B10 ≥ 2,000 h, C90", with the confidence as specifications write it. */
export function targetText({ percent, life, unit, confidence, mode, bound }: Target): string {
  const level = confidence === undefined ? '' : `, C${formatGiven(100 * confidence)}`;
  return `B${formatGiven(percent)}\u00a0≥\u00a0${withUnit(formatTarget(life, bound), unit)}${level}${mode ? ` (${mode})` : ''}`;
}

function numberInWords(setting: Setting, value: number, timeUnit: string): string {
  const { kind, unit } = setting.type;
  if (setting === SETTINGS.b_life) return `B${value}`;
  if (kind === 'ratio') return formatLevel(value);
  return unit ? withUnit(String(value), unit === 'time' ? timeUnit : unit) : String(value);
}

/** Such as "winding (Known β: 3; Stresses: temperature_c=arrhenius:0.9)". */
function modelInWords([mode, model]: [string, ModeSettings], timeUnit: string, language: Language): string {
  const parts = Object.entries(model).map(([key, value]) => {
    const { label } = (SETTINGS as Declarations)[key]!;
    return `${label[language]}: ${settingInWords(key, value, timeUnit, language)}`;
  });
  return modeIn(language, mode) + (parts.length === 0 ? '' : ` (${parts.join('; ')})`);
}

/** The value of a checked setting in words. Its times are in `timeUnit`. */
export function settingInWords(key: string, value: unknown, timeUnit: string, language: Language): string {
  const words = settingValueLabels[language];
  const setting = (SETTINGS as Declarations)[key];
  if (key === 'distribution' && !value) return settingInWords(key, 'weibull', timeUnit, language);
  if (value === null || value === undefined) return setting?.type.kind === 'choice' ? words.automatic : words.none;
  if (typeof value === 'boolean') return value ? words.on : words.off;
  if (Array.isArray(value)) {
    const items = value.map((item) => settingInWords(key, item, timeUnit, language));
    return items.join(key === 'target' ? '; ' : ', ') || words.none;
  }
  if (key === 'mode') return modeIn(language, String(value));
  if (key === 'modes') {
    const models = Object.entries(value as Record<string, ModeSettings>);
    return models.map((model) => modelInWords(model, timeUnit, language)).join(', ');
  }
  if (key === 'failure_criteria') return criteriaText(value as Criteria, language);
  if (typeof value === 'number' && setting) return numberInWords(setting, value, timeUnit);
  if (typeof value === 'object' && setting?.type.kind === 'range') return rangeText(value as Range);
  if (typeof value !== 'string' || !setting) return JSON.stringify(value);
  const target = key === 'target' && readTarget(value);
  if (target) return targetText({ ...target, unit: target.unit ?? timeUnit });
  const choices = new Map(Object.entries(setting.type.choices ?? {}));
  return choices.get(value)?.label[language] ?? value;
}
