import type { Point } from './points.ts';
import type { Probes } from './probes.ts';

/** Points that are to become one, at their mean. */
interface Cluster {
  readonly members: readonly number[];
  readonly mean: Point;
  /** For each probe, the share of the whole exposure that is lost by that. */
  readonly errors: Float64Array;
  readonly worstError: number;
}

/** Of the 0.5 % that binning may move a life, the rest is left for the grid, and for coefficients between the probes. */
const TOLERANCE = 0.0025;
/** Up to this many, points stay as they are, so the steps of a test show as they were run. */
const FEWEST = 32;

/** Each point's share of the exposure under each probe, and the log of each probe's whole exposure. */
function sharesOf(points: readonly Point[], probes: Probes) {
  const { count } = probes;
  const shares = new Float64Array(points.length * count);
  for (const [index, { position }] of points.entries()) probes.evaluate(position, shares, index * count);
  const highest = new Float64Array(count).fill(-Infinity);
  for (let at = 0; at < shares.length; at++) highest[at % count] = Math.max(highest[at % count]!, shares[at]!);
  const totals = new Float64Array(count);
  for (const [index, { weight }] of points.entries()) {
    for (let probe = 0, at = index * count; probe < count; probe++, at++) {
      shares[at] = weight * Math.exp(shares[at]! - highest[probe]!);
      totals[probe]! += shares[at]!;
    }
  }
  for (let at = 0; at < shares.length; at++) shares[at]! /= totals[at % count]!;
  return { shares, logTotals: totals.map((total, probe) => Math.log(total) + highest[probe]!) };
}

function meanOf(points: readonly Point[], members: readonly number[]): Point {
  const position = [...points[members[0]!]!.position];
  let weight = 0;
  for (const member of members) {
    const point = points[member]!;
    weight += point.weight;
    const share = point.weight / weight;
    for (let axis = 0; axis < position.length; axis++) {
      position[axis]! += share * (point.position[axis]! - position[axis]!);
    }
  }
  return { position, weight };
}

/**
 * Fewer points that give every probe the same exposure, within the tolerance. It starts with one cluster, and keeps
 * cutting the one that errs most, across the direction in which its worst probe's rate rises.
 * @param most where to stop, whatever the error
 */
export function condense(points: readonly Point[], probes: Probes, most: number): readonly Point[] {
  if (points.length <= Math.min(FEWEST, most)) return points;
  const { count } = probes;
  const { shares, logTotals } = sharesOf(points, probes);
  const totalErrors = new Float64Array(count);

  function clusterOf(members: readonly number[]): Cluster {
    const mean = meanOf(points, members);
    const errors = new Float64Array(count);
    probes.evaluate(mean.position, errors, 0);
    for (let probe = 0; probe < count; probe++) {
      errors[probe] = -mean.weight * Math.exp(errors[probe]! - logTotals[probe]!);
    }
    for (const member of members) {
      for (let probe = 0; probe < count; probe++) errors[probe]! += shares[member * count + probe]!;
    }
    for (let probe = 0; probe < count; probe++) {
      errors[probe] = Math.abs(errors[probe]!);
      totalErrors[probe]! += errors[probe]!;
    }
    return { members, mean, errors, worstError: members.length > 1 ? Math.max(...errors) : 0 };
  }

  /** Cuts where the rate is its mean, so the few levels that do the harm are soon parted from the rest. */
  function halvesOf({ members, mean, errors, worstError }: Cluster): number[][] {
    const probe = errors.indexOf(worstError);
    const meanRate = members.reduce((sum, member) => sum + shares[member * count + probe]!, 0) / mean.weight;
    const isAbove = (member: number) => shares[member * count + probe]! > meanRate * points[member]!.weight;
    const above = members.filter(isAbove);
    if (above.length === 0 || above.length === members.length) return [members.slice(0, 1), members.slice(1)];
    return [members.filter((member) => !isAbove(member)), above];
  }

  const clusters = [clusterOf([...points.keys()])];
  while (clusters.length < most && (clusters.length < FEWEST || Math.max(...totalErrors) > TOLERANCE)) {
    const worst = clusters.reduce((found, cluster) => (cluster.worstError > found.worstError ? cluster : found));
    if (!(worst.worstError > 0)) break;
    for (let probe = 0; probe < count; probe++) totalErrors[probe]! -= worst.errors[probe]!;
    clusters.splice(clusters.indexOf(worst), 1, ...halvesOf(worst).map(clusterOf));
  }
  return clusters.map(({ mean }) => mean);
}
