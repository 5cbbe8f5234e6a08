import { READING_KEYS } from '@motorlife/domain';
import type { Settings } from '@motorlife/domain';

const JUDGING_KEYS = ['failure_criteria', 'running_when', 'rated_efficiency', 'min_current', 'max_gap', 'events'];
const ABOUT_SOURCES = new Set<string>([...READING_KEYS, ...JUDGING_KEYS, 'reading_differs_by_file']);

/**
 * The config file that gives a fit again from its life_records.csv. Those records are read and judged already.
 * @param settings those of the fit's result, whose times are in the records' unit, unlike `Fit.settings`
 */
export const recordsConfig = (settings: Settings): Partial<Settings> =>
  Object.fromEntries(Object.entries(settings).filter(([key]) => !ABOUT_SOURCES.has(key)));
