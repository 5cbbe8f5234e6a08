import type { Segment } from './segment.ts';

const SHORTEST_HOLE = 3600;
const STEPS_IN_A_HOLE = 10;
const UNSEEN_BY_SNAPSHOTS = 0.9;

/**
 * Where a counter goes on from one file to the next as if a file were missing: by half a file's length or more. Files
 * that mostly lie so far apart, and together cover under a tenth of the time, are snapshots, of which none is missing.
 * @param step the mean step between samples, in seconds
 */
export function holesBetween(segments: readonly Segment[], step: number) {
  const joins: { before: Segment; after: Segment }[] = [];
  let before = segments[0];
  for (const after of segments.slice(1)) {
    if (after.last <= before!.last) continue;
    joins.push({ before: before!, after });
    before = after;
  }
  const holes = joins.filter(
    ({ before: { first, last }, after }) =>
      after.first - last > Math.max(SHORTEST_HOLE, STEPS_IN_A_HOLE * step, (last - first) / 2),
  );
  if (holes.length <= Math.max(1, joins.length / 2)) return holes;
  const unseen = holes.reduce((sum, { before, after }) => sum + after.first - before.last, 0);
  return unseen > UNSEEN_BY_SNAPSHOTS * (before!.last - segments[0]!.first) ? [] : holes;
}
