import type { Settings } from '@motorlife/domain';
import type { RawSettings } from '../config.ts';

const READING =
  'kind column unit time_unit failed_value suspended_value sheet encoding decimal date_order motor motor_pattern restarts where'.split(
    ' ',
  );
const ENUMS = 'kind date_order restarts analysis sides estimation_method ranks ties bounds language type'.split(' ');
/** The events go as a file. What the other two answer, a server asks at each import. */
const NOT_SENT = ['events', 'repeated_serials', 'similar_files'];
const BESIDE_CRITERIA = ['threshold', 'hold', 'only_when'];

const camelCase = (key: string): string => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());

function asInput(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asInput);
  if (typeof value !== 'object' || value === null) return value;
  const isEnum = (key: string) => ENUMS.includes(key) || (key === 'mode' && 'conditions' in value);
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(
    entries.map(([key, inner]) => [camelCase(key), isEnum(key) ? String(inner).toUpperCase() : asInput(inner)]),
  );
}

/** The settings as GraphQL inputs. Only those that were given are sent, so that the design's defaults hold for the rest. */
export function inputsOf(raw: RawSettings, settings: Settings): { reading: object; analysis: object } {
  const isGiven = (key: string) => (raw[key] ?? null) !== null;
  const given = Object.entries(settings).filter(([key]) => isGiven(key) && !NOT_SENT.includes(key));
  const analysis = Object.fromEntries(given.filter(([key]) => !READING.includes(key)));
  if (!isGiven('failure_criteria')) {
    // These then adjust the design's condition, whose type is not known here.
    for (const [key, value] of Object.entries(settings.failure_criteria))
      if (BESIDE_CRITERIA.includes(key) && isGiven(key)) analysis[key] = value;
  }
  if (Array.isArray(analysis.target)) {
    analysis.targets = analysis.target;
    delete analysis.target;
  }
  const reading = given
    .filter(([key]) => READING.includes(key))
    .map(([key, value]) => [key === 'failed_value' && Array.isArray(value) ? 'failed_values' : key, value]);
  return {
    reading: asInput(Object.fromEntries(reading)) as object,
    analysis: asInput(analysis) as object,
  };
}
