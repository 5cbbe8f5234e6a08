import type { Estimate } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { fisherBounds } from '../bounds/fisher.ts';
import { likelihoodRatioBounds } from '../bounds/likelihood-ratio.ts';
import type { Surface } from '../bounds/surface.ts';
import { condenseSample } from '../condense.ts';
import { deviateOf } from '../estimate.ts';
import { WEIBULL } from '../family.ts';
import type { Fit, FitOptions } from '../fit.ts';
import { toLogSample } from '../log-sample.ts';
import type { LogSample } from '../log-sample.ts';
import { gentleShape, maximumLikelihood } from '../mle.ts';
import { LifeModel } from '../model.ts';
import { EFFECT, LEVEL, maximize, SHAPE } from '../newton.ts';
import type { Maximum, Stratum } from '../newton.ts';
import { regress } from '../regression.ts';
import { toSample } from '../sample.ts';
import type { Observation, Sample } from '../sample.ts';
import { commonShapeHeight, ratioTest, testCommonShape } from './homogeneity.ts';
import type { RatioTest } from './homogeneity.ts';

/** In eV/K. */
const BOLTZMANN = 8.617333262e-5;
const coldness = (celsius: number): number => 1 / (BOLTZMANN * (celsius + 273.15));

/** The units tested at one temperature, in °C. */
export interface TemperatureGroup {
  readonly temperature: number;
  readonly observations: readonly Observation[];
  /** What the likelihood takes in place of `observations`, as in `Fit`. */
  readonly weighted?: readonly Observation[] | undefined;
}

/** `model` is that at the use temperature, and `sample` has every time carried to that temperature. */
export interface ArrheniusFit extends Fit {
  /** In eV. */
  readonly activationEnergy: Estimate;
  readonly commonShape: RatioTest | null;
  /** The Arrhenius line against a free scale for each temperature; null without failures at three of them. */
  readonly linearity: RatioTest | null;
  /** `acceleration` is the life at the use temperature over that at this one. */
  readonly groups: readonly { readonly temperature: number; readonly sample: Sample; readonly acceleration: number }[];
  /** The fitted distribution at any temperature, in °C. */
  modelAt(temperature: number): LifeModel;
}

/** The likelihood over the shape and the parameter `kept`, with the third one profiled out. */
function profileSurface(strata: readonly Stratum[], { point, value, covariance }: Maximum, kept: number): Surface {
  const other = kept === LEVEL ? EFFECT : LEVEL;
  const entry = (i: number, j: number): number => covariance[3 * i + j]!;
  const [level, cross, shape] = [entry(kept, kept), entry(kept, SHAPE), entry(SHAPE, SHAPE)];
  const determinant = level * shape - cross * cross;
  const byKept = (entry(other, kept) * shape - entry(other, SHAPE) * cross) / determinant;
  const byShape = (entry(other, SHAPE) * level - entry(other, kept) * cross) / determinant;
  return {
    peak: { level: point[kept]!, shape: point[SHAPE]! },
    height: value,
    covariance: { level, cross, shape },
    at(keptValue, shapeValue) {
      const start = [0, shapeValue, 0];
      start[kept] = keptValue;
      start[other] = point[other]! + byKept * (keptValue - point[kept]!) + byShape * (shapeValue - point[SHAPE]!);
      return maximize(strata, WEIBULL, start, [other])?.value ?? -Infinity;
    },
  };
}

/** `alone` has each temperature's data on its own origin, where no power of a short time can underflow. */
function testLinearity(alone: readonly LogSample[], { point, value }: Maximum): RatioTest | null {
  const failing = alone.filter(({ failures }) => failures > 0);
  const shapes = failing.flatMap((data) => maximumLikelihood(data)?.shape ?? []);
  if (failing.length < 3 || shapes.length === 0) return null;
  const least = shapes.reduce((low, shape) => Math.min(low, shape), point[SHAPE]!);
  const most = shapes.reduce((high, shape) => Math.max(high, shape), point[SHAPE]!);
  return ratioTest(commonShapeHeight(failing, least / 4, most * 100), value, alone.length - 2);
}

/**
 * Fits ln η = a + Eₐ/(k_B·T) with one shape, by maximum likelihood over all temperatures. Bounds are by likelihood
 * ratio, or Fisher's on request. It needs failures at two temperatures or more.
 */
export function fitArrhenius(
  tested: readonly TemperatureGroup[],
  useTemperature: number,
  options: FitOptions,
): ArrheniusFit {
  const samples = tested.map(({ observations }) => toSample(observations));
  const failing = tested.filter((_, i) => samples[i]!.failures > 0).map(({ temperature }) => temperature);
  if (failing.length < 2) throw refusal('arrhenius_needs_two_temperatures', { temperatures: failing });
  const origin = samples.reduce((most, { longest }) => Math.max(most, longest), 0);
  const seen = tested.map(({ weighted }, i) => (weighted ? toSample(weighted) : samples[i]!));
  const wholes = seen.map((sample) => toLogSample(sample, origin));
  const alone = seen.map((sample) => condenseSample(toLogSample(sample), (data) => maximumLikelihood(data)?.shape));
  const condensed = wholes.map((data, i) => condenseSample(data, () => maximumLikelihood(alone[i]!)?.shape));
  const strataAt = (temperature: number): Stratum[] =>
    condensed.map((data, i) => ({ data, stress: coldness(tested[i]!.temperature) - coldness(temperature) }));
  const boundsOn = options.bounds === 'fisher' ? fisherBounds : likelihoodRatioBounds;

  const fitAt = (temperature: number) => {
    const strata = strataAt(temperature);
    const start = [0, wholes.reduce((least, data) => Math.min(least, gentleShape(data)), Infinity), 0];
    const peak = maximize(strata, WEIBULL, start, [LEVEL, SHAPE, EFFECT]);
    // A likelihood that only levels off as β grows looks like a peak with an enormous standard error.
    if (peak === undefined || peak.point[SHAPE]! > 1e6 || peak.covariance[4]! > (100 * peak.point[SHAPE]!) ** 2) {
      throw refusal('arrhenius_no_estimate', {});
    }
    const surface = profileSurface(strata, peak, LEVEL);
    return { strata, peak, surface, model: new LifeModel(origin, surface.peak, boundsOn(surface), options.confidence) };
  };
  const { strata, peak, surface, model } = fitAt(useTemperature);

  const energy = peak.point[EFFECT]! / peak.point[SHAPE]!;
  const limit = boundsOn(profileSurface(strata, peak, EFFECT)).of({ offset: () => 0, slope: (shape) => 1 / shape });
  const z = deviateOf(options.confidence);
  const [lower, upper] = [limit(-z), limit(z)].map((bound) => (Math.abs(bound) < 1e6 ? bound : null));
  const factors = strata.map(({ stress }) => Math.exp(-energy * stress));
  if (!factors.every((factor) => factor > 1e-100 && factor < 1e100)) throw refusal('arrhenius_no_estimate', {});
  const sample = toSample(
    tested.flatMap(({ observations }, i) =>
      observations.map(({ time, start, status, count }) => ({
        time: time * factors[i]!,
        start: (start ?? 0) * factors[i]!,
        status,
        count,
      })),
    ),
  );
  return {
    model,
    sample,
    options,
    logLikelihood: peak.value,
    correlation: regress(toLogSample(sample), options)?.correlation ?? null,
    strata,
    surface,
    activationEnergy: { estimate: energy, lower: lower!, upper: options.confidence.sides === 'lower' ? null : upper! },
    commonShape: testCommonShape(alone),
    linearity: testLinearity(alone, peak),
    groups: tested.map(({ temperature }, i) => ({ temperature, sample: samples[i]!, acceleration: factors[i]! })),
    modelAt: (temperature) => fitAt(temperature).model,
  };
}
