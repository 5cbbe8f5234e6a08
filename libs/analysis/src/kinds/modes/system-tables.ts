import type { Estimate } from '@motorlife/domain';
import type { FitAnalysis } from '../../fit/analysis.ts';
import { predictionTable, reliabilityColumns, reliabilityTable } from '../../fit/tables.ts';
import type { PredictionRow, ReliabilityRow } from '../../fit/tables.ts';
import type { ModesAnalysis } from './modes.ts';

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const finite = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** The mode that ends the motor's life soonest at `percent`, whose round times therefore suit the motor too. */
function leadingMode({ parts: fits }: ModesAnalysis, percent: number): FitAnalysis {
  const lives = fits.map(
    ({ analysis: { model } }) => (model.scale ?? Infinity) * (-Math.log1p(-percent / 100)) ** (1 / model.shape),
  );
  return fits[lives.indexOf(Math.min(...lives))]!.analysis;
}

/** H(age + horizon) − H(age), summed over the modes. */
function addedHazard({ model: system }: ModesAnalysis, age: number, horizon: number): number {
  return sum(
    system.modes.map(
      (mode) => (mode.cumulativeHazard(age + horizon) ?? 0) * -Math.expm1(-mode.shape * Math.log1p(horizon / age)),
    ),
  );
}

/**
 * The whole motor's R(horizon | age). As `SeriesModel` does from age 0, it joins the modes' own bounds on the
 * cumulative hazard in quadrature.
 */
export function systemReliability({ model: system }: ModesAnalysis, age: number, horizon: number): Estimate {
  const parts = system.modes.map((mode) => mode.conditionalReliability(age, horizon));
  const hazards = parts.map(({ estimate }) => -Math.log(estimate ?? 1));
  const total = sum(hazards);
  const bound = (end: 'lower' | 'upper', sign: number): number | null => {
    const reaches = parts.map((part, i) => Math.max(0, sign * (-Math.log(part[end] ?? 1) - hazards[i]!)));
    return finite(Math.exp(-Math.max(0, total + sign * Math.hypot(...reaches))));
  };
  return {
    estimate: Math.exp(-total),
    lower: total === Infinity ? 0 : bound('lower', 1),
    upper: system.confidence.sides === 'lower' ? null : bound('upper', -1),
  };
}

/** The median by bisection on ln t, and the mean, ∫ R(t | age) dt, by the trapezoid rule on ln t. */
function remainingLife(analysis: ModesAnalysis, age: number): { median: number | null; mean: number | null } {
  const logTimeAt = (hazard: number): number => {
    let [low, high] = [-700, 700];
    while (high - low > 1e-12) {
      const middle = (low + high) / 2;
      if (addedHazard(analysis, age, Math.exp(middle)) < hazard) low = middle;
      else high = middle;
    }
    return low;
  };
  const logMedian = logTimeAt(Math.LN2);
  if (Math.abs(logMedian) > 600) return { median: null, mean: null };
  const step = 0.25 / Math.max(1, ...analysis.model.modes.map(({ shape }) => Math.min(shape, 200)));
  let mean = 0;
  for (let y = logTimeAt(100); y > logMedian - 30; y -= step) {
    mean += step * Math.exp(y - addedHazard(analysis, age, Math.exp(y)));
  }
  return { median: Math.exp(logMedian), mean: finite(mean) };
}

export function systemReliabilityTable(analysis: ModesAnalysis): ReliabilityRow[] {
  const { model: system } = analysis;
  return reliabilityTable(leadingMode(analysis, 99)).map(({ time }) => {
    return {
      time,
      ...reliabilityColumns(system.reliability(time)),
      failure_probability: -Math.expm1(-addedHazard(analysis, 0, time)),
      hazard_rate: finite(sum(system.modes.map((mode) => (mode.shape * (mode.cumulativeHazard(time) ?? 0)) / time))),
    };
  });
}

export function systemPredictionTable(analysis: ModesAnalysis): PredictionRow[] {
  const rows = predictionTable(leadingMode(analysis, 50));
  const lives = new Map([...new Set(rows.map(({ age }) => age))].map((age) => [age, remainingLife(analysis, age)]));
  return rows.map(({ motor, age, horizon }) => {
    return {
      motor,
      age,
      horizon,
      ...reliabilityColumns(systemReliability(analysis, age, horizon)),
      median_remaining_life: lives.get(age)!.median,
      mean_remaining_life: lives.get(age)!.mean,
    };
  });
}
