import { message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { fitArrhenius, fitWeibull, toSample } from '@motorlife/weibull';
import type { ArrheniusFit, Fit, FitOptions, Observation, Tally } from '@motorlife/weibull';
import type { LifeRecord } from './record.ts';
import type { FittingSettings } from './settings/fitting.ts';

/** The label of failures that name no mode. */
export const UNSPECIFIED_MODE = 'unspecified';

const modeOf = (record: LifeRecord): string => record.mode ?? UNSPECIFIED_MODE;

/** The modes of the failures, in order of first appearance. */
export function modesIn(records: readonly LifeRecord[]): string[] {
  const modes = new Set<string>();
  for (const record of records) if (record.status !== 'suspended') modes.add(modeOf(record));
  return [...modes];
}

/** Failures by other modes become suspensions; one found at an inspection, at the last time it was seen working. */
export function recordsOfMode(records: readonly LifeRecord[], mode: string | undefined): readonly LifeRecord[] {
  if (mode === undefined) return records;
  return records
    .map((record): LifeRecord => {
      if (record.status === 'suspended' || modeOf(record) === mode) return record;
      const time = record.status === 'interval' ? (record.start ?? 0) : record.time;
      return { ...record, status: 'suspended', time, start: null };
    })
    .filter(({ time }) => time > 0);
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

export function fitOptions(settings: FittingSettings): FitOptions {
  const { estimation_method: method, ranks, ties, bounds, shape, confidence_level: level, sides } = settings;
  return { method, ranks, ties, bounds, shape, confidence: { level, sides } };
}

function byTemperature(records: readonly LifeRecord[]) {
  const groups = new Map<number, Observation[]>();
  for (const record of records) {
    const { temperature, origin, line } = record;
    if (temperature === null) throw refusal('arrhenius_needs_temperatures', { file: origin?.name ?? null, line });
    if (!(temperature > -273.15))
      throw refusal('temperature_impossible', { temperature, file: origin?.name ?? null, line });
    (groups.get(temperature) ?? groups.set(temperature, []).get(temperature)!).push(record);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([temperature, observations]) => ({ temperature, observations }));
}

export function fitRecords(all: readonly LifeRecord[], settings: FittingSettings): Fit | ArrheniusFit {
  const records = recordsOfMode(all, settings.mode);
  return settings.analysis === 'arrhenius'
    ? fitArrhenius(byTemperature(records), settings.use_temperature!, fitOptions(settings))
    : fitWeibull(toSample(records), fitOptions(settings));
}

export const isArrhenius = (fit: Fit): fit is ArrheniusFit => 'activationEnergy' in fit;

/** The ages of the units that still work. A unit that failed by another mode is a suspension, but no survivor. */
export function survivorsOf(records: readonly LifeRecord[], fit: Fit, { mode }: FittingSettings): Tally {
  if (mode === undefined) return fit.sample.suspended;
  return toSample(records.filter(({ status }) => status === 'suspended')).suspended;
}

export const unitsIn = ({ counts }: Tally): number => counts.reduce((sum, count) => sum + count, 0);
