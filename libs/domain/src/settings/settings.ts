import { check, checkKeys, withoutNulls } from './check.ts';
import { CONDITION_KEYS, CRITERIA_SETTINGS, resolveCriteria, type CriteriaSettings } from './criteria.ts';
import { FITTING_SETTINGS, type FittingSettings } from './fitting.ts';
import { POOLING_SETTINGS, type PoolingSettings } from './pooling.ts';
import { READING_SETTINGS, type ReadingSettings } from './reading.ts';
import { schemaOf, type Declarations, type ValuesOf } from './setting.ts';
import { stressesOf, type WithStresses } from './stress.ts';
import { isEmpty } from './values.ts';

export const SETTINGS = { ...FITTING_SETTINGS, ...CRITERIA_SETTINGS, ...READING_SETTINGS, ...POOLING_SETTINGS };

/** Every setting, checked and with its default. It is plain JSON, and parses to itself as a config file. */
export type Settings = ReadingSettings & CriteriaSettings & FittingSettings & PoolingSettings;

/** Settings as a config file, the flags or a program gave them, not yet checked. */
export type RawSettings = Readonly<Record<string, unknown>>;

export const READING_KEYS = Object.keys(READING_SETTINGS) as readonly (keyof ReadingSettings)[];

/** Makes a function that picks the settings of one group out of all that were given, and checks them. */
function parserOf<D extends Declarations>(group: D): (raw: RawSettings) => ValuesOf<D> {
  const schema = schemaOf(group);
  return (raw) => {
    const entries = Object.entries(withoutNulls(raw)).filter(([key]) => key in group);
    return check(schema, Object.fromEntries(entries), '');
  };
}

const parseFitting = parserOf(FITTING_SETTINGS);
const parseCriteria = parserOf(CRITERIA_SETTINGS);
const parseReading = parserOf(READING_SETTINGS);
const parsePooling = parserOf(POOLING_SETTINGS);

/** Leaves out what says no more than its absence does, so that equal settings compare as equal. */
function withoutIdleSettings(settings: FittingSettings): FittingSettings {
  const kept = { ...settings };
  if (kept.distribution === 'weibull') delete kept.distribution;
  if (isEmpty(kept.stress)) delete kept.stress;
  if (isEmpty(kept.use)) delete kept.use;
  if (isEmpty(kept.modes)) delete kept.modes;
  return kept;
}

/** Where no `analysis` is named, models of the modes or stresses say which it is. */
function parseAnalysis(raw: RawSettings): FittingSettings {
  const settings = withoutIdleSettings(parseFitting(raw));
  if ((raw.analysis ?? null) !== null) return settings;
  if (settings.modes !== undefined) return { ...settings, analysis: 'modes' };
  return settings.stress === undefined ? settings : { ...settings, analysis: 'stress' };
}

/** Checks settings from flags, a config file or an API. A null counts as not given. */
export function parseSettings(raw: RawSettings = {}): Settings {
  checkKeys(raw, Object.keys(SETTINGS), '');
  return { ...parseAnalysis(raw), ...resolveCriteria(parseCriteria(raw)), ...parseReading(raw), ...parsePooling(raw) };
}

/** The values of a group's settings that a server takes. One that is not set is there as undefined. */
function serverValuesOf(group: Declarations, settings: RawSettings): RawSettings {
  const isFolded = (key: string) => CONDITION_KEYS.some((folded) => folded === key);
  const keys = Object.keys(group).filter((key) => !group[key]!.isCommandOnly && !isFolded(key));
  return Object.fromEntries(keys.map((key) => [key, settings[key]]));
}

/** What a server stores with the import of a file. */
export const readingOf = (settings: ReadingSettings) => serverValuesOf(READING_SETTINGS, settings) as ReadingSettings;

/** The stresses of the settings and their modes, and nothing else of the models. Without any, it has no members. */
function stressesAlone({ stress, modes = {} }: WithStresses): WithStresses {
  const stressed = Object.entries(modes).filter(([, model]) => stressesOf(model).length > 0);
  const ofModes = Object.fromEntries(stressed.map(([name, model]) => [name, { stress: model.stress }]));
  return { ...(stress && { stress }), ...(stressed.length > 0 && { modes: ofModes }) };
}

/** What a server judges logs by, and keys its cache of detections with. The same pass gathers the stresses. */
export const criteriaOf = (settings: CriteriaSettings & WithStresses): CriteriaSettings & WithStresses => ({
  ...(serverValuesOf(CRITERIA_SETTINGS, { ...settings }) as CriteriaSettings),
  ...stressesAlone(settings),
});
