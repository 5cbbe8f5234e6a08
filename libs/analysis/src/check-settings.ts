import { stressSetsOf, type FittingSettings, type Settings } from '@motorlife/domain';
import { InputError, refusal } from '@motorlife/messages';
import { checkFitOptions } from '@motorlife/weibull';
import { fitOptions } from './fit/method.ts';
import { KIND_RULES } from './kinds/rules.ts';
import { checkAccepted, checkModels } from './settings/model-rules.ts';
import { hasEstimatedTerm, modelSettingsOf } from './settings/models.ts';

type Command = 'analyze' | 'compare';

export const LOWEST_LEVEL_OF_BOUNDS = 0.8;

/** Refuses fitting settings that no data could reconcile. */
export function checkCombinations(settings: FittingSettings, command: Command = 'analyze'): void {
  // Of settings with a model for each mode, a comparison may take one mode.
  if (command === 'compare' && settings.analysis === 'modes')
    return checkCombinations({ ...settings, mode: undefined });
  const kind = KIND_RULES[settings.analysis];
  // Models of the modes imply their analysis, which the user may then never have named.
  const kindFlag = settings.analysis === 'modes' && settings.modes ? '--modes' : `--analysis ${settings.analysis}`;
  if (settings.analysis !== 'arrhenius' && settings.use_temperature !== undefined && stressSetsOf(settings).length > 0)
    throw refusal('use_temperature_beside_stress', {});
  for (const { key, whenMissing } of kind.ownSettings) {
    if (settings[key] === undefined) throw new InputError(whenMissing);
  }
  checkAccepted(settings, kind.accepts, kindFlag);
  const otherKinds = Object.values(KIND_RULES).filter((other) => other !== kind);
  for (const { key, whenMisplaced } of otherKinds.flatMap(({ ownSettings }) => ownSettings)) {
    if (settings[key] !== undefined) throw new InputError(whenMisplaced);
  }
  if (settings.analysis === 'stress' && settings.stress === undefined) throw refusal('stress_needed', {});
  checkModels(settings);
}

/**
 * Refuses what a user asks for before any file is read. A requirement may name a confidence as low as 50 %, but bounds
 * that are wrong so often are no answer by themselves.
 */
export function checkRequest(settings: Settings, command: Command = 'analyze'): void {
  checkCombinations(settings, command);
  const { confidence_level: level, target } = settings;
  if (level < LOWEST_LEVEL_OF_BOUNDS && target === undefined) {
    throw refusal('low_confidence_needs_target', { setting: 'confidence_level', level });
  }
}

/** Whether settings go together, and with interval records or without, so that a form can offer only those that do. */
export function goTogether(settings: FittingSettings, hasIntervals: boolean): boolean {
  try {
    checkCombinations(settings);
    const ofModes = Object.keys(settings.modes ?? {}).map((mode) => modelSettingsOf(settings, mode));
    // An estimated term leaves the same methods as interval records do.
    for (const model of [settings, ...ofModes])
      checkFitOptions(fitOptions(model), hasIntervals || hasEstimatedTerm(model));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
