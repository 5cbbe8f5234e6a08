import { CRITERIA_SETTINGS, READING_SETTINGS, type Settings } from '@motorlife/domain';

const isAboutSources = (key: string): boolean =>
  key in READING_SETTINGS || key in CRITERIA_SETTINGS || key === 'reading_differs_by_file';

/**
 * The config file that gives a fit again from its life_records.csv. Those records are read and judged already.
 * @param settings those of the fit's result, whose times are in the records' unit, unlike `Fit.settings`
 */
export const recordsConfig = (settings: Settings): Partial<Settings> =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => !isAboutSources(key)));
