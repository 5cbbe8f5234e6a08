import type { Estimate, FittingSettings, Prediction } from '@motorlife/domain';
import { tidy } from '@motorlife/messages';
import type { Lives } from '@motorlife/weibull';
import { isSurvivor } from '../records/survivors.ts';
import type { AnyFit } from '../verdict/subject.ts';
import type { FitAnalysis } from './analysis.ts';

const MOST_SURVIVOR_ROWS = 200;
/** In multiples of the longest time observed. */
const FARTHEST_SCALE = 2;

/** The largest of 1, 2 or 5 times a power of ten that is not above `value`. */
function roundDown(value: number): number {
  const [digits, exponent] = value.toExponential(10).split('e').map(Number);
  const digit = [5, 2].find((round) => digits! >= round) ?? 1;
  return Number(`${digit}e${exponent}`);
}

/** A B-life to lay out a table by: its estimate, else its lower bound, else the longest time. */
export function landmark({ model, sample }: AnyFit, percent: number): number {
  const { estimate, lower } = model.bLife(percent);
  return estimate ?? lower ?? sample.longest;
}

/** The scale for round ages and horizons: the shortest B50 of the fits, unless that is far beyond the data. */
const timeScale = (fits: readonly AnyFit[]): number =>
  Math.min(...fits.map((fit) => Math.min(landmark(fit, 50), FARTHEST_SCALE * fit.sample.longest)));

function horizonsOf(fits: readonly AnyFit[], { horizon }: FittingSettings): readonly number[] {
  if (horizon.length > 0) return horizon;
  const scale = timeScale(fits);
  return [20, 5, 2].map((divisor) => roundDown(scale / divisor));
}

/** Every pair of age and horizon. Age 0, or a few round horizons that suit all `peers`, stand in for a missing one. */
export function predictionsOf(model: Lives, settings: FittingSettings, peers: readonly AnyFit[]): Prediction[] {
  if (settings.age.length + settings.horizon.length === 0) return [];
  const horizons = horizonsOf(peers, settings);
  return (settings.age.length > 0 ? settings.age : [0]).flatMap((age) =>
    horizons.map((horizon) => ({ age, horizon, reliability: model.conditionalReliability(age, horizon) })),
  );
}

const reliabilityColumns = ({ estimate, lower, upper }: Estimate) => ({
  reliability: estimate,
  reliability_lower: lower,
  reliability_upper: upper,
});

/** Even steps to past B99. If the first step passes B1 or the first failure, times of 1, 2, 5, 10, … lead up to it. */
export function timesOf(fit: AnyFit): number[] {
  const { failed, intervals, longest } = fit.sample;
  const earliest = Math.min(failed.times[0] ?? Infinity, intervals[0]?.end ?? Infinity, longest / 10);
  const first = Math.max(Math.min(landmark(fit, 1), earliest), earliest / 1e9);
  const last = landmark(fit, 99);
  const step = roundDown(last / 40);
  const times = Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => tidy((i + 1) * step));
  while (times[0]! > Math.max(first, 1e-300)) times.unshift(roundDown(0.9 * times[0]!));
  return times;
}

/** A row of `reliability_table.csv`, with its keys in the order of the columns. */
export function reliabilityRow(time: number, model: Lives) {
  const hazard = model.cumulativeHazard(time);
  return {
    time,
    ...reliabilityColumns(model.reliability(time)),
    failure_probability: hazard === null ? null : -Math.expm1(-hazard),
    hazard_rate: model.estimatedRate(time),
  };
}

export type ReliabilityRow = ReturnType<typeof reliabilityRow>;

export const reliabilityTable = ({ fit, model }: FitAnalysis): ReliabilityRow[] =>
  timesOf(fit).map((time) => reliabilityRow(time, model));

function agesOf(
  { isAsTested, records, result }: FitAnalysis,
  peers: readonly AnyFit[],
): { motor: string | null; age: number }[] {
  const askedAges = result.provenance.settings.age;
  if (askedAges.length > 0) return askedAges.map((age) => ({ motor: null, age }));
  const survivors = isAsTested ? records.filter(isSurvivor) : [];
  const survivorAges =
    survivors.length > MOST_SURVIVOR_ROWS ? [] : survivors.map(({ motor, time }) => ({ motor, age: time }));
  if (survivorAges.length > 0 && peers.length === 1) return survivorAges;
  const step = roundDown(timeScale(peers) / 4);
  const roundAges = Array.from({ length: 11 }, (_, i) => ({ motor: null, age: tidy(i * step) }));
  const isRound = (age: number) => roundAges.some((row) => row.age === age);
  return [...roundAges, ...survivorAges.filter(({ motor, age }) => motor !== null || !isRound(age))];
}

/**
 * The rows of `prediction.csv`, with their keys in the order of the columns: one for each age and horizon. With no age
 * given, the ages are those of the survivors, or round ones if there are none or over 200.
 * @param peers all the designs of a comparison, which share their horizons and round ages
 * @param model answers in place of the fit's own model, for the same ages and horizons
 */
export function predictionTable(
  analysis: FitAnalysis,
  peers: readonly FitAnalysis[] = [analysis],
  model: Lives = analysis.model,
) {
  const fits = peers.map(({ fit }) => fit);
  const horizons = horizonsOf(fits, analysis.result.provenance.settings);
  return agesOf(analysis, fits).flatMap(({ motor, age }) => {
    const remaining = {
      median_remaining_life: model.medianRemainingLife(age),
      mean_remaining_life: model.meanRemainingLife(age),
    };
    return horizons.map((horizon) => ({
      motor,
      age,
      horizon,
      ...reliabilityColumns(model.conditionalReliability(age, horizon)),
      ...remaining,
    }));
  });
}

export type PredictionRow = ReturnType<typeof predictionTable>[number];
