import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { fitArrhenius, fitWeibull, toSample } from '@motorlife/weibull';
import type { ArrheniusFit, Fit, FitOptions, Tally, TemperatureGroup } from '@motorlife/weibull';
import {
  certainOfMode,
  modeOf,
  needsSpreading,
  recordsOfMode,
  UNSPECIFIED_MODE,
  weightedOfMode,
} from './mode-records.ts';
import type { LifeRecord } from './record.ts';
import type { FittingSettings } from './settings/fitting.ts';
import { byTemperature } from './temperatures.ts';

/** The modes of the failures, in order of first appearance. */
export function modesIn(records: readonly LifeRecord[]): string[] {
  const modes = new Set<string>();
  for (const record of records) if (record.status !== 'suspended') modes.add(modeOf(record));
  return [...modes];
}

/**
 * A mode that no failure has is most likely misspelt. With a known shape it may also be one that has not struck yet,
 * so it is then only a warning, unless it differs from a mode of the records by letter case alone.
 */
export function checkMode(modes: readonly string[], { mode, shape }: FittingSettings): Message[] {
  if (mode === undefined) return [];
  if (!modes.includes(mode)) {
    const isMisspelt = modes.some((name) => name.toLowerCase() === mode.toLowerCase());
    if (shape === undefined || isMisspelt) throw refusal('unknown_mode', { mode, modes: modes.slice(0, 50) });
  }
  const unclear = modes.filter(
    (name) => name !== mode && (name === UNSPECIFIED_MODE || name.split('+').includes(mode)),
  );
  return [
    ...(modes.includes(mode) ? [] : [message('mode_never_failed', { mode, modes: modes.slice(0, 50) })]),
    ...(unclear.length === 0 ? [] : [message('modes_counted_apart', { mode, modes: unclear })]),
  ];
}

function fitOptions(settings: FittingSettings): FitOptions {
  const { estimation_method: method, ranks, ties, bounds, shape, confidence_level: level, sides } = settings;
  return { method, ranks, ties, bounds, shape, confidence: { level, sides } };
}

type View = (records: readonly LifeRecord[]) => Pick<TemperatureGroup, 'observations' | 'weighted'>;

function fitView(records: readonly LifeRecord[], settings: FittingSettings, view: View): Fit | ArrheniusFit {
  if (settings.analysis === 'arrhenius') {
    const groups = byTemperature(records).map(({ temperature, records }) => ({ temperature, ...view(records) }));
    const tested = groups.filter(({ observations }) => observations.length > 0);
    return fitArrhenius(tested, settings.use_temperature!, fitOptions(settings));
  }
  const { observations, weighted } = view(records);
  return fitWeibull(toSample(observations), fitOptions(settings), weighted && toSample(weighted));
}

export function fitRecords(all: readonly LifeRecord[], settings: FittingSettings): Fit | ArrheniusFit {
  const { mode } = settings;
  // Failures spread by a model would seem to tell a shape that the records do not: this refuses such records first.
  if (needsSpreading(all, mode) && modesIn(all).includes(mode)) {
    fitView(all, settings, (records) => ({ observations: certainOfMode(records, mode) }));
  }
  return fitView(all, settings, (records) => ({
    observations: recordsOfMode(records, mode),
    weighted: weightedOfMode(records, settings),
  }));
}

export const isArrhenius = (fit: Fit): fit is ArrheniusFit => 'activationEnergy' in fit;

/** The ages of the units that still work. A unit that failed by another mode is a suspension, but no survivor. */
export function survivorsOf(records: readonly LifeRecord[], fit: Fit, { mode }: FittingSettings): Tally {
  if (mode === undefined) return fit.sample.suspended;
  return toSample(records.filter(({ status }) => status === 'suspended')).suspended;
}

export const unitsIn = ({ counts }: Tally): number => counts.reduce((sum, count) => sum + count, 0);
