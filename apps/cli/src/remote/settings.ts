import {
  asGraphqlInput,
  CONDITION_KEYS,
  CRITERIA_SETTINGS,
  FITTING_SETTINGS,
  READING_SETTINGS,
  type Condition,
  type RawSettings,
  type Settings,
} from '@motorlife/domain';

/** The settings as GraphQL inputs. Only those that were given are sent, so that the design's defaults hold for the rest. */
export function inputsOf(raw: RawSettings, settings: Settings): { reading: object; analysis: object } {
  const isGiven = (key: string) => raw[key] !== undefined && raw[key] !== null;
  const values: Record<string, unknown> = Object.fromEntries(Object.entries(settings).filter(([key]) => isGiven(key)));
  if (!isGiven('failure_criteria')) {
    // These then adjust the design's condition, whose type is not known here.
    for (const key of CONDITION_KEYS.filter(isGiven)) values[key] = (settings.failure_criteria as Condition)[key];
  }
  return {
    reading: asGraphqlInput(READING_SETTINGS, values),
    analysis: asGraphqlInput({ ...FITTING_SETTINGS, ...CRITERIA_SETTINGS }, values),
  };
}
