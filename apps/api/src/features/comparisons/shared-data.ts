import type { ComparisonResult, LifeRecord, PairResult } from '@motorlife/domain';
import { message, word, type Language } from '@motorlife/messages';

export interface Sample {
  readonly datasetId: string;
  readonly recordsDigest: string;
  readonly records: readonly LifeRecord[];
}

/** Each failure that was read from a file, by its place there. */
function failuresOf({ records }: Sample): Set<string> {
  const read = records.filter(({ status, origin }) => status !== 'suspended' && origin !== null);
  return new Set(read.map(({ origin, line, motor, time }) => JSON.stringify([origin!.sha256, line, motor, time])));
}

/** Two sheets of one workbook can have a like row by chance, so it takes most of the smaller sample's failures. */
function overlap(first: ReadonlySet<string>, second: ReadonlySet<string>): boolean {
  const [smaller, larger] = first.size < second.size ? [first, second] : [second, first];
  return [...smaller].filter((failure) => larger.has(failure)).length > smaller.size / 2;
}

/**
 * Takes the verdict from each pair that is not two separate samples: fits of one dataset, or of one file that was
 * imported into two. The intervals assume that they are, and would find a difference between a test and its own start.
 */
export function withoutSharedVerdicts(
  result: ComparisonResult,
  samples: readonly Sample[],
  language: Language,
): ComparisonResult {
  const failures = samples.map(failuresOf);
  const share = (first: number, second: number): boolean =>
    samples[first]!.datasetId === samples[second]!.datasetId ||
    (failures[first]!.size > 0 && samples[first]!.recordsDigest === samples[second]!.recordsDigest) ||
    overlap(failures[first]!, failures[second]!);
  // In the order of the pairs: 1–2, 1–3, 2–3 and so on.
  const isShared = samples.flatMap((_, first) =>
    samples.slice(first + 1).map((_, after) => share(first, first + 1 + after)),
  );
  if (!isShared.includes(true)) return result;
  const barred = (pair: PairResult): PairResult => ({
    ...pair,
    verdict: 'undecided',
    other_coefficients: undefined,
    barred_by: [...pair.barred_by, 'fits_share_data'],
  });
  return {
    ...result,
    pairs: result.pairs.map((pair, index) => (isShared[index] ? barred(pair) : pair)),
    warnings: [...result.warnings, word(message('fits_share_data', {}), language)],
  };
}
