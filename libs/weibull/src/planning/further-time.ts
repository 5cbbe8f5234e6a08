import { bLife } from '../distributions/quantities.ts';
import { deviateOf } from '../inference/confidence.ts';
import type { Fit } from '../inference/fit.ts';
import { infer } from '../inference/infer.ts';
import type { LifeModel } from '../inference/life-model.ts';
import { maximumLikelihood } from '../likelihood/plain-peak.ts';
import { closeBracket } from '../numerics/root.ts';
import { condense } from '../samples/condense.ts';
import { toPoints, type LogSample, type Points } from '../samples/log-sample.ts';
import type { Tally } from '../samples/sample.ts';

/** The suspensions that cannot run on, such as failures by another mode. */
function stoppedUnits({ times, counts }: Tally, survivors: Tally): Tally {
  const stopped = counts.slice();
  for (let i = 0, next = 0; i < times.length; i++) {
    if (survivors.times[next] !== times[i]) continue;
    stopped[i]! -= survivors.counts[next]!;
    next++;
  }
  return { times: times.filter((_, i) => stopped[i]! > 0), counts: stopped.filter((count) => count > 0) };
}

/** Every step of the search refits the data, so many points are condensed first. */
function fewPoints(tally: Tally, { origin, shape }: LifeModel): Points {
  const points = toPoints(tally, origin);
  return points.logs.length > 1000 ? condense(points, 0.02 / shape) : points;
}

/**
 * The further time that every survivor must run without a failure for the one-sided lower bound on a B-life to reach
 * `life`. Null if no time up to a hundred times the target would do: running on also lowers the fitted shape, and
 * with it the early B-lives. `survivors` are some or all of the fit's suspensions.
 */
export function furtherTimeNeeded(fit: Fit, survivors: Tally, percent: number, life: number): number | null {
  if (survivors.times.length === 0) return null;
  const { data } = fit.strata[0]!;
  const running = fewPoints(survivors, fit.model);
  const stopped = fewPoints(stoppedUnits((fit.weighted ?? fit.sample).suspended, survivors), fit.model);
  const counts = Float64Array.from([...stopped.counts, ...running.counts]);
  const z = deviateOf({ level: fit.model.confidence.level, sides: 'lower' });
  /** ln(lower bound/life) after this much further time. */
  const surplus = (time: number): number => {
    const ages = running.logs.map((x) => Math.log(Math.exp(x) + time / data.origin));
    // The origin moves to the oldest survivor, so that no x is above 0.
    const top = Math.max(0, ages.at(-1)!);
    const later: LogSample = {
      ...data,
      origin: data.origin * Math.exp(top),
      failed: { logs: data.failed.logs.map((x) => x - top), counts: data.failed.counts },
      suspended: { logs: Float64Array.from([...stopped.logs, ...ages], (x) => x - top), counts },
      entered: { logs: data.entered.logs.map((x) => x - top), counts: data.entered.counts },
      intervals: data.intervals.map(({ start, end, count }) => ({ start: start - top, end: end - top, count })),
    };
    if (fit.likelihood !== null && maximumLikelihood(later, fit.model.axes.family) === undefined) return -Infinity;
    const quantity = bLife({ ...fit.model.axes, origin: later.origin }, percent);
    return infer(later, fit.options).bounds.of(quantity)(-z) - Math.log(life);
  };
  // With an assumed shape the bound grows without end, so the search need not give up.
  const longest = (fit.likelihood !== null ? 100 : 1e12) * Math.max(life, data.origin);
  let short = { time: 0, surplus: surplus(0) };
  if (short.surplus >= 0) return 0;
  for (let time = data.origin / 64; time <= longest; time *= 1.5) {
    const atTime = surplus(time);
    if (atTime >= 0) {
      return time * closeBracket((share) => surplus(share * time), short.time / time, short.surplus, 1, atTime, 1e-9);
    }
    short = { time, surplus: atTime };
  }
  return null;
}
