import { checkRequest } from '@motorlife/analysis';
import { parseSettings, READING_KEYS } from '@motorlife/domain';
import type { ReadingSettings, Settings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { FieldError } from '../../platform/errors/faults.ts';
import { camelCase, snakeCased } from '../../platform/errors/input-checks.ts';
import type { AnalysisSettingsInput } from './analysis-input.ts';

type Raw = Readonly<Record<string, unknown>>;

/** What an analysis job holds: the settings that were given, and whether it is a what-if. */
export type AnalysisRequest = Raw & { readonly is_trial?: boolean };

/** The input as a config file would have it, where `target` takes one or several. */
export function settingsGiven(input: AnalysisSettingsInput | null | undefined): Raw {
  const { target, targets, ...others } = input ?? {};
  const all = [...(typeof target === 'string' ? [target] : []), ...(targets ?? [])];
  return snakeCased({ ...others, target: all.length > 1 ? all : all[0] });
}

/** Runs a check of the settings in the argument `at`, so that its refusal names the field. */
export function inArgument<T>(at: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { params } = error.detail;
    throw new FieldError('setting' in params ? `${at}.${camelCase(String(params.setting))}` : at, error.detail);
  }
}

export const checkedSettings = (raw: Raw, at: string): Settings =>
  inArgument(at, () => {
    const settings = parseSettings(raw);
    checkRequest(settings);
    return settings;
  });

/** Without `by`, since a dataset is one sample. */
export const readingOf = (settings: ReadingSettings): ReadingSettings =>
  Object.fromEntries(READING_KEYS.filter((key) => key !== 'by').map((key) => [key, settings[key]])) as ReadingSettings;
