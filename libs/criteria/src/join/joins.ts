import { refusal } from '@motorlife/messages';
import { cellOf } from './segment.ts';
import type { Cell, Segment } from './segment.ts';

/**
 * How a segment meets the samples before it: it follows them, repeats some of them and perhaps goes on, is a copy of
 * a part before the last restart, or starts the counter again.
 */
export type Join = 'follows' | 'overlaps' | 'copy' | 'restart';

/** Segments between two restarts. */
interface Run {
  readonly opening: Segment;
  last: number;
  readonly cells: Map<number, Cell>;
}

/** Whether a segment holds exactly the run's samples where their times overlap; null if that needs a pass with marks. */
function repeats(segment: Segment, run: Run, marks: readonly number[] | null): boolean | null {
  if (run.opening.contradicts(segment)) return false;
  if (marks === null) return null;
  const [from, to] = [cellOf(marks, segment.first), cellOf(marks, Math.min(segment.last, run.last))];
  for (let index = from; index <= to; index++) {
    const [own, other] = [segment.cells.get(index), run.cells.get(index)];
    // Where many samples share one coarse timestamp, a file may begin or end among them.
    const partial = (index === from || index === to) && own && other && own.count !== other.count;
    if (own?.hash !== other?.hash && !partial) return false;
  }
  return true;
}

export const fallRefusal = (motor: string, { file, line }: Segment) =>
  refusal('time_runs_backwards', { file: file.name, line, motor });

/** The join of each segment, in order; null if overlapping samples have to be compared first. */
export function findJoins(
  motor: string,
  segments: readonly Segment[],
  marks: readonly number[] | null,
  restarts: 'error' | 'add',
): Join[] | null {
  const runsByOpening = new Map<string, Run[]>();
  const joins: Join[] = [];
  let run: Run | undefined;
  for (const segment of segments) {
    const opening = segment.head.slice(0, 2).join();
    let join: Join = 'follows';
    if (run !== undefined && segment.first < run.last) {
      const earlier = (runsByOpening.get(opening) ?? []).filter((other) => other !== run && segment.last <= other.last);
      const verdicts = [run, ...earlier.slice(-20)].map((other) => repeats(segment, other, marks));
      if (verdicts.includes(null)) return null;
      join = verdicts[0] ? 'overlaps' : verdicts.includes(true) ? 'copy' : 'restart';
      if (join === 'restart' && restarts === 'error') throw fallRefusal(motor, segment);
    }
    joins.push(join);
    if (join === 'copy') continue;
    if (run === undefined || join === 'restart') {
      run = { opening: segment, last: segment.last, cells: new Map() };
      runsByOpening.set(opening, [...(runsByOpening.get(opening) ?? []).slice(-20), run]);
    }
    run.last = Math.max(run.last, segment.last);
    for (const [index, cell] of segment.cells)
      if (cell.count > (run.cells.get(index)?.count ?? 0)) run.cells.set(index, cell);
  }
  return joins;
}
