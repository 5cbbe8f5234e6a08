import type { Estimate } from '@motorlife/weibull';
import type { Fit } from '@motorlife/weibull';
import type { FitAnalysis } from './analyze-fit.ts';
import { isArrhenius } from './fit-records.ts';
import type { Prediction } from './result.ts';
import type { FittingSettings } from './settings/fitting.ts';

const MOST_SURVIVOR_ROWS = 200;

/** A row of `reliability_table.csv`, with its keys in the order of the columns. */
export interface ReliabilityRow {
  readonly time: number;
  readonly reliability: number | null;
  readonly reliability_lower: number | null;
  readonly reliability_upper: number | null;
  readonly failure_probability: number | null;
  readonly hazard_rate: number | null;
}

/** A row of `prediction.csv`, with its keys in the order of the columns. */
export interface PredictionRow {
  readonly motor: string | null;
  readonly age: number;
  readonly horizon: number;
  readonly reliability: number | null;
  readonly reliability_lower: number | null;
  readonly reliability_upper: number | null;
  readonly median_remaining_life: number | null;
  readonly mean_remaining_life: number | null;
}

const tidy = (value: number): number => Number(value.toPrecision(12));

/** The largest of 1, 2 or 5 times a power of ten that is not above `value`. */
function roundDown(value: number): number {
  const [digits, exponent] = value.toExponential(10).split('e').map(Number);
  return Number(`${digits! >= 5 ? 5 : digits! >= 2 ? 2 : 1}e${exponent}`);
}

/** A B-life to lay out a table by: its estimate, else its lower bound, else the longest time. */
function landmark({ model, sample }: Fit, percent: number): number {
  const { estimate, lower } = model.bLife(percent);
  return estimate ?? lower ?? sample.longest;
}

function horizonsOf(fit: Fit, { horizon }: FittingSettings): readonly number[] {
  if (horizon.length > 0) return horizon;
  const median = landmark(fit, 50);
  return [20, 5, 2].map((part) => roundDown(median / part));
}

/** Every pair of age and horizon. Age 0, or a few round horizons, stand in for a missing one. */
export function predictionsOf(fit: Fit, settings: FittingSettings): Prediction[] {
  if (settings.age.length + settings.horizon.length === 0) return [];
  const horizons = horizonsOf(fit, settings);
  return (settings.age.length > 0 ? settings.age : [0]).flatMap((age) =>
    horizons.map((horizon) => ({ age, horizon, reliability: fit.model.conditionalReliability(age, horizon) })),
  );
}

export const reliabilityColumns = ({ estimate, lower, upper }: Estimate) => ({
  reliability: estimate,
  reliability_lower: lower,
  reliability_upper: upper,
});

/** Even steps to past B99. Where the first step is already past B1, times of 1, 2, 5, 10, … lead up to it. */
export function reliabilityTable({ fit, model }: FitAnalysis): ReliabilityRow[] {
  const [first, last] = [landmark(fit, 1), landmark(fit, 99)];
  const step = roundDown(last / 40);
  const times = Array.from({ length: Math.floor(last / step) + 1 }, (_, i) => tidy((i + 1) * step));
  while (times[0]! > first && times.length < 200) times.unshift(roundDown(0.9 * times[0]!));
  return times.map((time) => {
    const hazard = model.cumulativeHazard(time);
    return {
      time,
      ...reliabilityColumns(model.reliability(time)),
      failure_probability: hazard === null ? null : -Math.expm1(-hazard),
      hazard_rate: hazard === null || hazard === Infinity ? null : (model.shape * hazard) / time,
    };
  });
}

function agesOf({ fit, records, result }: FitAnalysis): { motor: string | null; age: number }[] {
  const given = result.provenance.settings.age;
  if (given.length > 0) return given.map((age) => ({ motor: null, age }));
  // The survivors of an accelerated test aged at other temperatures than the model's.
  const survivors = isArrhenius(fit) ? [] : records.filter(({ status }) => status === 'suspended');
  if (survivors.length > 0 && survivors.length <= MOST_SURVIVOR_ROWS) {
    return survivors.map(({ motor, time }) => ({ motor, age: time }));
  }
  const step = roundDown(landmark(fit, 50) / 4);
  return Array.from({ length: 11 }, (_, i) => ({ motor: null, age: tidy(i * step) }));
}

/** A row for each age and horizon. With no age given: each survivor, or round ages if there are none or over 200. */
export function predictionTable(analysis: FitAnalysis): PredictionRow[] {
  const { fit, model, result } = analysis;
  const horizons = horizonsOf(fit, result.provenance.settings);
  return agesOf(analysis).flatMap(({ motor, age }) =>
    horizons.map((horizon) => {
      return {
        motor,
        age,
        horizon,
        ...reliabilityColumns(model.conditionalReliability(age, horizon)),
        median_remaining_life: model.medianRemainingLife(age),
        mean_remaining_life: model.meanRemainingLife(age),
      };
    }),
  );
}
