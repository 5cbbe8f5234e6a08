import type { Segment } from './segment.ts';

/** In seconds. */
const SHORTEST_HOLE = 3600;
const STEPS_IN_A_HOLE = 10;
const UNSEEN_BY_SNAPSHOTS = 0.9;

interface Seam {
  readonly before: Segment;
  readonly after: Segment;
}

export const widthOf = ({ before, after }: Seam): number => after.first - before.last;

/**
 * Where a counter goes on from one file to the next as if a file were missing: by half a file's length or more. Files
 * that mostly lie so far apart, and together cover under a tenth of the time, are snapshots, of which none is missing.
 * @param step the mean step between samples, in seconds
 */
export function holesBetween(segments: readonly Segment[], step: number): Seam[] {
  const seams: Seam[] = [];
  const opening = segments[0]!;
  let furthest = opening;
  for (const after of segments) {
    if (after.last <= furthest.last) continue;
    seams.push({ before: furthest, after });
    furthest = after;
  }
  const shortest = Math.max(SHORTEST_HOLE, STEPS_IN_A_HOLE * step);
  const holes = seams.filter((seam) => widthOf(seam) > Math.max(shortest, (seam.before.last - seam.before.first) / 2));
  if (holes.length <= Math.max(1, seams.length / 2)) return holes;
  const unseen = holes.reduce((sum, hole) => sum + widthOf(hole), 0);
  return unseen > UNSEEN_BY_SNAPSHOTS * (furthest.last - opening.first) ? [] : holes;
}
