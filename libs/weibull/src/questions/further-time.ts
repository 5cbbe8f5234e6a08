import { condense } from '../condense.ts';
import { deviateOf } from '../estimate.ts';
import { infer } from '../fit.ts';
import type { Fit } from '../fit.ts';
import { toPoints } from '../log-sample.ts';
import type { LogSample, Points } from '../log-sample.ts';
import { maximumLikelihood } from '../mle.ts';
import { closeBracket } from '../numerics/root.ts';
import { bLife } from '../quantity.ts';
import type { Tally } from '../sample.ts';

/** Splits the suspensions into those that can run on and those that cannot, such as failures by another mode. */
function splitSuspensions(fit: Fit, survivors: Tally): [running: Points, ended: Points] {
  const { model, weighted: sample = fit.sample } = fit;
  let next = 0;
  const counts = sample.suspended.counts.map((count, i) =>
    survivors.times[next] === sample.suspended.times[i] ? count - survivors.counts[next++]! : count,
  );
  const ended = { times: sample.suspended.times.filter((_, i) => counts[i]! > 0), counts: counts.filter((n) => n > 0) };
  const thinned = (tally: Tally): Points => {
    const points = toPoints(tally, model.origin);
    return points.logs.length > 1000 ? condense(points, 0.02 / model.shape) : points;
  };
  return [thinned(survivors), thinned(ended)];
}

/**
 * The further time that every survivor must run without a failure for the one-sided lower bound on a B-life to reach
 * `life`. Null if no time up to a hundred times the target would do: running on also lowers the fitted shape, and
 * with it the early B-lives. `survivors` are some or all of the fit's suspensions.
 */
export function furtherTimeNeeded(fit: Fit, survivors: Tally, percent: number, life: number): number | null {
  if (survivors.times.length === 0) return null;
  const { data } = fit.strata[0]!;
  const [running, ended] = splitSuspensions(fit, survivors);
  const counts = Float64Array.from([...ended.counts, ...running.counts]);
  const z = deviateOf({ level: fit.model.confidence.level, sides: 'lower' });
  const surplus = (time: number): number => {
    const ages = running.logs.map((x) => Math.log(Math.exp(x) + time / data.origin));
    const top = Math.max(0, ages.at(-1)!);
    const later: LogSample = {
      ...data,
      origin: data.origin * Math.exp(top),
      failed: { logs: data.failed.logs.map((x) => x - top), counts: data.failed.counts },
      suspended: { logs: Float64Array.from([...ended.logs, ...ages], (x) => x - top), counts },
      intervals: data.intervals.map(({ start, end, count }) => ({ start: start - top, end: end - top, count })),
    };
    if (fit.options.shape === undefined && maximumLikelihood(later) === undefined) return -Infinity;
    return infer(later, fit.options).bounds.of(bLife(later.origin, percent))(-z) - Math.log(life);
  };
  // With a known shape the bound grows without end, so the search need not give up.
  const longest = (fit.options.shape === undefined ? 100 : 1e12) * Math.max(life, data.origin);
  let [short, atShort] = [0, surplus(0)];
  if (atShort >= 0) return 0;
  for (let time = data.origin / 64; time <= longest; time *= 1.5) {
    const atTime = surplus(time);
    if (atTime >= 0)
      return time * closeBracket((share) => surplus(share * time), short / time, atShort, 1, atTime, 1e-9);
    [short, atShort] = [time, atTime];
  }
  return null;
}
