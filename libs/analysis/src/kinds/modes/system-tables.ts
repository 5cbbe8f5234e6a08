import type { Estimate } from '@motorlife/domain';
import type { SeriesModel } from '@motorlife/weibull';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { predictionTable, reliabilityColumns, reliabilityTable } from '../../fit/tables.ts';
import type { PredictionRow, ReliabilityRow } from '../../fit/tables.ts';
import type { ModesAnalysis } from './modes.ts';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The mode with the shortest B-life at `percent`, whose round times therefore suit the whole motor too. */
function leadingMode({ parts }: ModesAnalysis, percent: number): FitAnalysis {
  const hazard = -Math.log1p(-percent / 100);
  const lives = parts.map(({ analysis: { model } }) => (model.scale ?? Infinity) * hazard ** (1 / model.shape));
  return parts[lives.indexOf(Math.min(...lives))]!.analysis;
}

/** H(age + horizon) − H(age), summed over the modes. */
function addedHazard({ modes }: SeriesModel, age: number, horizon: number): number {
  const logGrowth = Math.log1p(horizon / age);
  return sum(modes.map((mode) => (mode.cumulativeHazard(age + horizon) ?? 0) * -Math.expm1(-mode.shape * logGrowth)));
}

/**
 * The whole motor's R(horizon | age). As `SeriesModel` does from age 0, it joins the modes' own bounds on the
 * cumulative hazard in quadrature.
 */
export function systemReliability(model: SeriesModel, age: number, horizon: number): Estimate {
  const ofModes = model.modes.map((mode) => mode.conditionalReliability(age, horizon));
  const hazards = ofModes.map(({ estimate }) => -Math.log(estimate ?? 1));
  const total = sum(hazards);
  const bound = (end: 'lower' | 'upper', sign: number): number | null => {
    const reaches = ofModes.map((ofMode, i) => Math.max(0, sign * (-Math.log(ofMode[end] ?? 1) - hazards[i]!)));
    return finite(Math.exp(-Math.max(0, total + sign * Math.hypot(...reaches))));
  };
  return {
    estimate: Math.exp(-total),
    lower: total === Infinity ? 0 : bound('lower', 1),
    upper: model.confidence.sides === 'lower' ? null : bound('upper', -1),
  };
}

/** The median by bisection on ln t, and the mean, ∫ R(t | age) dt, by the trapezoid rule on ln t. */
function remainingLife(model: SeriesModel, age: number): { median: number | null; mean: number | null } {
  const logTimeAt = (hazard: number): number => {
    let low = -700;
    let high = 700;
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      if (addedHazard(model, age, Math.exp(middle)) < hazard) low = middle;
      else high = middle;
    }
    return low;
  };
  const logMedian = logTimeAt(Math.LN2);
  if (Math.abs(logMedian) > 600) return { median: null, mean: null };
  const step = 0.25 / Math.max(1, ...model.modes.map(({ shape }) => Math.min(shape, 200)));
  let mean = 0;
  for (let logTime = logTimeAt(100); logTime > logMedian - 30; logTime -= step) {
    mean += step * Math.exp(logTime - addedHazard(model, age, Math.exp(logTime)));
  }
  return { median: Math.exp(logMedian), mean: finite(mean) };
}

export function systemReliabilityTable(analysis: ModesAnalysis): ReliabilityRow[] {
  const { model } = analysis;
  return reliabilityTable(leadingMode(analysis, 99)).map(({ time }) => ({
    time,
    ...reliabilityColumns(model.reliability(time)),
    failure_probability: -Math.expm1(-addedHazard(model, 0, time)),
    hazard_rate: finite(sum(model.modes.map((mode) => (mode.shape * (mode.cumulativeHazard(time) ?? 0)) / time))),
  }));
}

export function systemPredictionTable(analysis: ModesAnalysis): PredictionRow[] {
  const { model } = analysis;
  const rows = predictionTable(leadingMode(analysis, 50));
  const ages = new Set(rows.map(({ age }) => age));
  const lives = new Map([...ages].map((age) => [age, remainingLife(model, age)]));
  return rows.map(({ motor, age, horizon }) => ({
    motor,
    age,
    horizon,
    ...reliabilityColumns(systemReliability(model, age, horizon)),
    median_remaining_life: lives.get(age)!.median,
    mean_remaining_life: lives.get(age)!.mean,
  }));
}
