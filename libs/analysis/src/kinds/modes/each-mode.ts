import { stressSetsOf, type RecordSet, type Settings } from '@motorlife/domain';
import { InputError, message, type Code, type Message } from '@motorlife/messages';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { describeFit, type FitContext } from '../../fit/describe-fit.ts';
import { isNotJudged, modesIn, typesLabelled } from '../../records/mode-names.ts';
import { spreadingCautions } from '../../records/mode-records.ts';
import { declaredNameOf, modelSettingsOf } from '../../settings/models.ts';
import { unaccountedWarnings } from '../../stress/accounted.ts';
import { unitsOf } from '../../stress/course.ts';
import type { Aliases } from '../../verdict/doubts.ts';
import { methodOf, settingsOfMode } from './mode-method.ts';

const INPUT_REFUSALS: readonly Code[] = [
  'cycles_needed',
  'cycling_needs_logs',
  'factor_value_untested',
  'level_beside_mission',
  'level_needed',
  'level_unreadable',
  'level_too_cold',
  'level_unit_differs',
  'mission_needs_time_ages',
  'record_lacks_level',
  'service_uses_no_life',
  'stress_needs_temperature',
  'stress_never_read',
  'temperature_impossible',
  'tests_use_no_life',
  'too_many_factor_values',
  'too_many_levels',
];

type ModeOutcome =
  | { readonly outcome: 'fitted'; readonly label: string; readonly analysis: FitAnalysis }
  | { readonly outcome: 'refused'; readonly label: string; readonly error: InputError };

/** These say that the settings or the files are wrong, and not that a mode has too few failures so far. */
function isOfInput({ code, params }: Message): boolean {
  if (code === 'stress_one_level' || code === 'stresses_tangled') return !params.among_failures;
  return INPUT_REFUSALS.includes(code);
}

export function fitMode(label: string, set: RecordSet, settings: Settings, context: FitContext): ModeOutcome {
  const own = settingsOfMode(settings, label);
  try {
    return { outcome: 'fitted', label, analysis: describeFit(methodOf(set, own), set, own, context) };
  } catch (error) {
    if (!(error instanceof InputError) || isOfInput(error.detail)) throw error;
    return { outcome: 'refused', label, error };
  }
}

/** What holds for every mode. A condition is accounted for if the model of any mode has it. */
export function sharedWarningsOf(set: RecordSet, labels: readonly string[], settings: Settings): Message[] {
  const stresses = stressSetsOf(settings).flat();
  const declared = Object.keys(settings.modes ?? {}).map(typesLabelled);
  const failed = modesIn(set.records);
  const unjudged = declared.filter((mode) => !failed.includes(mode) && isNotJudged([set], mode, settings));
  const unmodelled = labels.filter(
    (label) => declaredNameOf(settings, label) === undefined && modelSettingsOf(settings, label).stress === undefined,
  );
  return [
    ...set.warnings,
    ...unaccountedWarnings(set.records, stresses, unitsOf(stresses, set.levelUnits)),
    ...spreadingCautions(set.records, labels[0]),
    ...unjudged.map((mode) => message('mode_not_judged', { mode })),
    ...(stresses.length > 0 && unmodelled.length > 0 ? [message('modes_without_stress', { modes: unmodelled })] : []),
  ];
}

/**
 * A failure whose mode is misspelt, joint or not stated may be of a declared mode. Where that has other stresses, the
 * failure would then have another age in service.
 */
export function aliasesOf(labels: readonly string[], settings: Settings): Aliases {
  const isDeclared = (label: string) => declaredNameOf(settings, label) !== undefined;
  const stressesOf = (label: string) => JSON.stringify(modelSettingsOf(settings, label).stress?.toSorted());
  const undeclared = labels.filter((label) => !isDeclared(label));
  const aliases = new Map<string, string[]>();
  for (const mode of labels.filter(isDeclared)) {
    const others = undeclared.filter((label) => stressesOf(label) !== stressesOf(mode));
    if (others.length > 0) aliases.set(mode, others);
  }
  return aliases;
}
