import { refusal } from '@motorlife/messages';
import { cellOf, contradicts, type Cell, type Segment } from './segment.ts';

/**
 * How a segment meets the samples before it: it follows them, repeats some of them and perhaps goes on, is a copy of
 * a part before the last restart, or starts the counter again.
 */
export type Join = 'follows' | 'overlaps' | 'copy' | 'restart';

/** A segment is compared with at most this many earlier runs that began as it does. */
const MOST_COMPARED = 20;

/** Segments between two restarts. */
interface Run {
  readonly opening: Segment;
  last: number;
  readonly cells: Map<number, Cell>;
}

/** Whether a segment holds exactly the run's samples where their times overlap; null if that needs a pass with marks. */
function repeats(segment: Segment, run: Run, marks: readonly number[] | null): boolean | null {
  if (contradicts(run.opening, segment)) return false;
  if (marks === null) return null;
  const from = cellOf(marks, segment.first);
  const to = cellOf(marks, Math.min(segment.last, run.last));
  for (let index = from; index <= to; index++) {
    const cell = segment.cells.get(index);
    const runCell = run.cells.get(index);
    // Where many samples share one coarse timestamp, a file may begin or end among them.
    const isPartial = (index === from || index === to) && cell && runCell && cell.count !== runCell.count;
    if (cell?.hash !== runCell?.hash && !isPartial) return false;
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
    const opening = `${segment.first} ${segment.head[0]!.print}`;
    const runsAlike = runsByOpening.get(opening) ?? [];
    let join: Join = 'follows';
    if (run !== undefined && segment.first < run.last) {
      const earlier = runsAlike.filter((other) => other !== run && segment.last <= other.last);
      const verdicts = [run, ...earlier.slice(-MOST_COMPARED)].map((other) => repeats(segment, other, marks));
      if (verdicts.includes(null)) return null;
      if (verdicts[0]) join = 'overlaps';
      else if (verdicts.includes(true)) join = 'copy';
      else if (restarts === 'add') join = 'restart';
      else throw fallRefusal(motor, segment);
    }
    joins.push(join);
    if (join === 'copy') continue;
    if (run === undefined || join === 'restart') {
      run = { opening: segment, last: segment.last, cells: new Map() };
      runsByOpening.set(opening, [...runsAlike.slice(-MOST_COMPARED), run]);
    }
    run.last = Math.max(run.last, segment.last);
    for (const [index, cell] of segment.cells) {
      if (cell.count > (run.cells.get(index)?.count ?? 0)) run.cells.set(index, cell);
    }
  }
  return joins;
}
