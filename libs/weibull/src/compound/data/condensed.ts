import { firstWhole } from '../../numerics/root.ts';
import { condense } from '../../samples/condense.ts';
import { toPoints, type Points } from '../../samples/log-sample.ts';
import type { Sample } from '../../samples/sample.ts';
import { dataOf, exactData, intervalTerms, termOf, type Data, type Term } from './terms.ts';

/** A sample is left as it is up to this many distinct records for each bin. */
const RECORDS_PER_BIN = 8;

/** The width of a cell of intervals, in ln ln(end/start), times the number of bins. */
const CELL_HEIGHT = 24;

/**
 * Edges that share out the failures evenly, with ever fewer to a bin towards both ends: that is where a location or a
 * small population shows. No bin of them spans more than an even share of their range, either.
 */
function edgesOfFailures(logs: Float64Array, bins: number): number[] {
  const widest = (2 * (logs.at(-1)! - logs[0]!)) / bins;
  const edges: number[] = [];
  for (let from = 0; from < logs.length;) {
    edges.push(logs[from]!);
    const size = Math.min(logs.length, 24 * from, 16 * (logs.length - from)) / bins;
    const end = logs[from]! + widest;
    from = firstWhole(from + 1, Math.min(logs.length, from + Math.ceil(size)), (i) => logs[i]! > end);
  }
  return edges;
}

/** Edges beyond the failures, whose bins widen with their distance from them. `side` is −1 before them and 1 after. */
function outerEdges(from: number, firstWidth: number, side: number): number[] {
  const edges: number[] = [];
  for (let gap = firstWidth; gap < 1500; gap += Math.max(firstWidth, gap / 3)) edges.push(from + side * gap);
  return edges;
}

/** Two points for each bin, which keep its count and first three moments. */
export function condenseBetween({ logs, counts }: Points, edges: readonly number[]): Points {
  const keptLogs: number[] = [];
  const keptCounts: number[] = [];
  let from = 0;
  for (const edge of [...edges, Infinity]) {
    const to = firstWhole(from, logs.length, (i) => logs[i]! >= edge);
    if (to === from) continue;
    // `condense` keeps the last point as it is, so it is given one more than the bin holds, which is then dropped.
    const spare = to < logs.length ? 1 : 0;
    const bin = condense(
      { logs: logs.subarray(from, to + spare), counts: counts.subarray(from, to + spare) },
      Infinity,
    );
    for (let i = 0; i < bin.logs.length - spare; i++) {
      keptLogs.push(bin.logs[i]!);
      keptCounts.push(bin.counts[i]!);
    }
    from = to;
  }
  return { logs: Float64Array.from(keptLogs), counts: Float64Array.from(keptCounts) };
}

const logWidthOf = ({ logTime, logStart }: Term): number => Math.log(logTime - logStart);

/** Four intervals with the count of a cell, and its means and covariances of ln(end) and ln ln(end/start). */
function condenseCell(cell: readonly Term[]): readonly Term[] {
  if (cell.length <= 4 || cell[0]!.kind === 'failed') return cell;
  const count = cell.reduce((sum, term) => sum + term.count, 0);
  const meanOf = (valueOf: (term: Term) => number) =>
    cell.reduce((sum, term) => sum + term.count * valueOf(term), 0) / count;
  const end = meanOf(({ logTime }) => logTime);
  const endSpread = Math.sqrt(meanOf(({ logTime }) => (logTime - end) ** 2));
  if (cell[0]!.start === 0) return [-1, 1].map((side) => termOf('interval', end + side * endSpread, count / 2));
  const width = meanOf(logWidthOf);
  const lean = endSpread > 1e-12 ? meanOf((term) => (term.logTime - end) * (logWidthOf(term) - width)) / endSpread : 0;
  const widthSpread = Math.sqrt(Math.max(0, meanOf((term) => (logWidthOf(term) - width) ** 2) - lean * lean));
  return [-1, 1].flatMap((along) =>
    [-1, 1].map((across) => {
      const logTime = end + along * endSpread;
      return termOf('interval', logTime, count / 4, logTime - Math.exp(width + along * lean + across * widthSpread));
    }),
  );
}

function condenseIntervals(terms: readonly Term[], edges: readonly number[], bins: number): Term[] {
  const cells = new Map<number, Term[]>();
  for (const term of terms) {
    const column = firstWhole(0, edges.length, (i) => edges[i]! > term.logTime);
    const row = term.start === 0 ? 1e4 + Number(term.kind === 'failed') : (logWidthOf(term) * bins) / CELL_HEIGHT;
    const key = Math.floor(row) * (edges.length + 1) + column;
    const cell = cells.get(key) ?? [];
    cell.push(term);
    cells.set(key, cell);
  }
  return [...cells.values()].flatMap(condenseCell);
}

/**
 * A sample with failures, as a number of terms that grows only with the logarithm of its records. `condenseSample` does
 * not serve here: its even bins suit one Weibull shape, and would blur a steep population or the first few failures.
 */
export function condensedData(sample: Sample, bins: number): Data {
  const { failed, suspended, entered, intervals, longest } = sample;
  const records = failed.times.length + suspended.times.length + entered.times.length + intervals.length;
  if (records <= RECORDS_PER_BIN * bins) return exactData(sample);
  const inspected = intervalTerms(sample);
  const exact = toPoints(failed, longest);
  const ends = inspected.terms.map(({ logTime }) => logTime);
  const logs = ends.length === 0 ? exact.logs : Float64Array.from([...exact.logs, ...ends]).sort();
  const width = Math.max(1e-6, logs.at(-1)! - logs[0]!) / (2 * bins);
  const outer = [...outerEdges(logs[0]!, width, -1), ...outerEdges(logs.at(-1)!, width, 1)];
  const even = Array.from({ length: bins / 2 }, (_, i) => logs[0]! + 4 * width * i);
  const edgesOfFailed = edgesOfFailures(logs, bins);
  // Units may have been suspended where few failed, so their bins do not rest on the failures alone.
  const edges = [...edgesOfFailed, ...even, ...outer].sort((a, b) => a - b);
  const terms = condenseIntervals(inspected.terms, edgesOfFailed, bins);
  function add(kind: Term['kind'], points: Points, sign: number): void {
    points.logs.forEach((logTime, i) => terms.push(termOf(kind, logTime, sign * points.counts[i]!)));
  }
  add('failed', condenseBetween(exact, edgesOfFailed), 1);
  add('survived', condenseBetween(toPoints(suspended, longest), edges), 1);
  add('survived', condenseBetween(toPoints(entered, longest), edges), -1);
  return dataOf(sample, terms, inspected.offset, true);
}
