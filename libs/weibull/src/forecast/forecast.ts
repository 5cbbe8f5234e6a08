import type { Family } from '../distributions/family.ts';
import type { Parameters } from '../distributions/quantities.ts';
import type { GridNode } from '../inference/bounds/shape-distribution.ts';
import type { Fit } from '../inference/fit.ts';
import type { LifeModel } from '../inference/life-model.ts';
import { randomStream } from '../numerics/random.ts';
import { sumOf } from '../numerics/sums.ts';
import { condense } from '../samples/condense.ts';
import { toPoints } from '../samples/log-sample.ts';
import type { Tally } from '../samples/sample.ts';
import { failureChances, type Chances } from './chances.ts';
import { countInterval, type Prospect } from './counts.ts';
import { plausibleParameters } from './plausible.ts';

/** Failures among the survivors within a horizon, with a prediction interval on their count. */
export interface Forecast {
  readonly horizon: number;
  readonly expected: number | null;
  readonly lower: number;
  readonly upper: number;
}

const MOST_AGES = 256;
/** The number of scenarios for several modes together. */
const COMBINATIONS = 8192;

/** A mode with no failure so far, at its best. */
const NEVER_FAILS: GridNode = { level: Infinity, shape: 1, weight: 1 };

const orNeverFailing = (nodes: readonly GridNode[]): readonly GridNode[] => (nodes.length > 0 ? nodes : [NEVER_FAILS]);

/** One possible truth, with parameters for each failure mode. The weights of a list add up to 1. */
interface Scenario {
  readonly modes: readonly Parameters[];
  readonly weight: number;
}

function* prospectsOf(scenarios: readonly Scenario[], chancesOf: Chances): Generator<Prospect> {
  for (const { modes, weight } of scenarios) yield { chances: chancesOf(modes), weight };
}

/** The parameters of a series of modes: their estimates, and the scenarios for each end of the interval. */
interface Outlook {
  readonly families: readonly Family[];
  readonly estimates: readonly Parameters[];
  readonly low: readonly Scenario[];
  readonly high: readonly Scenario[];
}

/**
 * Expected failures are Σ(1 − R(horizon | age)) at the estimates. The bounds are quantiles of the count, averaged over
 * what the parameters might be: with the estimates plugged in, they would be far too narrow.
 */
function forecast(
  { origin, confidence }: LifeModel,
  { families, estimates, low, high }: Outlook,
  survivors: Tally,
  horizons: readonly number[],
): Forecast[] {
  const ages = toPoints(survivors, origin);
  const { logs } = ages;
  const fewerAges = logs.length > MOST_AGES ? condense(ages, (2 * (logs.at(-1)! - logs[0]!)) / MOST_AGES) : ages;
  const hasEstimates = estimates.some(({ level }) => level < Infinity);
  return horizons.map((horizon) => {
    const estimatedChances = failureChances(ages, horizon / origin, families)(estimates);
    const chancesOf = failureChances(fewerAges, horizon / origin, families);
    const ofHigh = prospectsOf(high, chancesOf);
    const ofLow = low === high ? ofHigh : prospectsOf(low, chancesOf);
    return {
      horizon,
      expected: hasEstimates ? sumOf(estimatedChances.map((chance, i) => chance * ages.counts[i]!)) : null,
      ...countInterval(fewerAges, confidence, ofHigh, ofLow),
    };
  });
}

/** The forecast of a plain fit, for each horizon. */
export function forecastFailures(fit: Fit, survivors: Tally, horizons: readonly number[]): Forecast[] {
  const plausible = plausibleParameters(fit);
  const asScenario = (node: GridNode): Scenario => ({ modes: [node], weight: node.weight });
  const high = plausible.high.map(asScenario);
  const low = plausible.low === plausible.high ? high : orNeverFailing(plausible.low).map(asScenario);
  const { axes, parameters } = fit.model;
  return forecast(fit.model, { families: [axes.family], estimates: [parameters], low, high }, survivors, horizons);
}

/** Equally likely picks from one mode's parameters, in a fixed shuffled order: a column of a Latin hypercube. */
function shuffledPicks(nodes: readonly GridNode[], mode: number): Parameters[] {
  const uniform = randomStream(0, mode);
  const picks: Parameters[] = [];
  let picksDue = 0;
  for (const node of nodes) {
    picksDue += node.weight * COMBINATIONS;
    while (picks.length + 0.5 < picksDue) {
      // The inside-out form of the Fisher-Yates shuffle.
      const place = Math.floor(uniform() * (picks.length + 1));
      picks.push(picks[place]!);
      picks[place] = node;
    }
  }
  return picks;
}

/** `forecastFailures` for a motor that fails at the first of several independent modes. */
export function forecastSeries(fits: readonly Fit[], survivors: Tally, horizons: readonly number[]): Forecast[] {
  const first = fits[0]!.model;
  const logOrigins = fits.map(({ model }) => Math.log(model.origin / first.origin));
  const onFirstOrigin = (modes: readonly Parameters[]): Parameters[] =>
    modes.map(({ level, shape }, mode) => ({ level: level + shape * logOrigins[mode]!, shape }));
  const plausible = fits.map(plausibleParameters);
  const scenariosFor = (end: 'low' | 'high'): Scenario[] => {
    const columns = plausible.map((ends, mode) => shuffledPicks(orNeverFailing(ends[end]), mode));
    return columns[0]!.map((_, i) => ({
      modes: onFirstOrigin(columns.map((picks) => picks[i]!)),
      weight: 1 / COMBINATIONS,
    }));
  };
  const estimates = onFirstOrigin(fits.map(({ model }) => model.parameters));
  const high = scenariosFor('high');
  const low = plausible.every((ends) => ends.low === ends.high) ? high : scenariosFor('low');
  const families = fits.map(({ model }) => model.axes.family);
  return forecast(first, { families, estimates, low, high }, survivors, horizons);
}
