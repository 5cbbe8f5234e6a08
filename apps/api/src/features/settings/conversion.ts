import { checkRequest } from '@motorlife/analysis';
import { fieldNameOf, parseSettings, SETTINGS, type RawSettings, type Setting, type Settings } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import { FieldError } from '../../platform/errors/faults.ts';
import { snakeCased } from '../../platform/graphql/key-case.ts';

/** What an analysis job holds: the settings that were given, and whether it is a what-if. */
export type AnalysisRequest = RawSettings & { readonly is_trial?: boolean };

/** An input of settings as a config file would have it. A null counts as not given. */
export function settingsGiven(input: object | null | undefined): RawSettings {
  const fields: Record<string, unknown> = { ...input };
  for (const [key, { listField }] of Object.entries<Setting>(SETTINGS)) {
    if (listField === undefined) continue;
    const name = fieldNameOf(key);
    const values = [fields[name] ?? [], fields[listField] ?? []].flat();
    fields[name] = values.length > 1 ? values : values[0];
    fields[listField] = undefined;
  }
  return snakeCased(fields);
}

/** Runs a check of the settings in the argument `at`, so that its refusal names the field. */
export function inArgument<T>(at: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { params } = error.detail;
    throw new FieldError('setting' in params ? `${at}.${fieldNameOf(String(params.setting))}` : at, error.detail);
  }
}

export const checkedSettings = (raw: RawSettings, at: string): Settings =>
  inArgument(at, () => {
    const settings = parseSettings(raw);
    checkRequest(settings);
    return settings;
  });
