import type { FittingSettings, LifeRecord } from '@motorlife/domain';
import { fitArrhenius, fitWeibull, toSample } from '@motorlife/weibull';
import type { ArrheniusFit, Fit, FitOptions, Tally, TemperatureGroup } from '@motorlife/weibull';
import { modesIn } from './mode-names.ts';
import { certainOfMode, needsSpreading, recordsOfMode, weightedOfMode } from './mode-records.ts';
import { byTemperature } from './temperatures.ts';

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

/** Whether it can run on. A unit that was removed cannot, nor can one that failed by another mode. */
export const isSurvivor = ({ status, isRemoved }: LifeRecord): boolean => status === 'suspended' && !isRemoved;

export const survivorsOf = (records: readonly LifeRecord[]): Tally => toSample(records.filter(isSurvivor)).suspended;

export const unitsIn = ({ counts }: Tally): number => counts.reduce((sum, count) => sum + count, 0);
