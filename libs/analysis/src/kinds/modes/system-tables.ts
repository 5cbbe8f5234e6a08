import type { Estimate } from '@motorlife/domain';
import type { SeriesModel } from '@motorlife/weibull';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { predictionTable, reliabilityRow, timesOf, type PredictionRow, type ReliabilityRow } from '../../fit/tables.ts';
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

/** ln t of the further time t in which the motor gains this cumulative hazard, by bisection. */
function logTimeAt(model: SeriesModel, age: number, hazard: number): number {
  let low = -700;
  let high = 700;
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (addedHazard(model, age, Math.exp(middle)) < hazard) low = middle;
    else high = middle;
  }
  return low;
}

function medianRemainingLife(model: SeriesModel, age: number): number | null {
  const logMedian = logTimeAt(model, age, Math.LN2);
  return Math.abs(logMedian) > 600 ? null : Math.exp(logMedian);
}

/** ∫ R(t | age) dt, by the trapezoid rule on ln t. */
function meanRemainingLife(model: SeriesModel, age: number): number | null {
  const median = medianRemainingLife(model, age);
  if (median === null) return null;
  const step = 0.25 / Math.max(1, ...model.modes.map(({ shape }) => Math.min(shape, 200)));
  let mean = 0;
  for (let logTime = logTimeAt(model, age, 100); logTime > Math.log(median) - 30; logTime -= step) {
    mean += step * Math.exp(logTime - addedHazard(model, age, Math.exp(logTime)));
  }
  return finite(mean);
}

export function systemReliabilityTable(analysis: ModesAnalysis): ReliabilityRow[] {
  const { model } = analysis;
  return timesOf(leadingMode(analysis, 99).fit).map((time) =>
    reliabilityRow(time, model.reliability(time), model.modes),
  );
}

/** What a single model says of a motor that has reached an age, for the whole motor. */
export const systemSurvival = (model: SeriesModel) => ({
  conditionalReliability: (age: number, horizon: number) => systemReliability(model, age, horizon),
  medianRemainingLife: (age: number) => medianRemainingLife(model, age),
  meanRemainingLife: (age: number) => meanRemainingLife(model, age),
});

export function systemPredictionTable(analysis: ModesAnalysis): PredictionRow[] {
  const mode = leadingMode(analysis, 50);
  return predictionTable(mode, [mode], systemSurvival(analysis.model));
}
