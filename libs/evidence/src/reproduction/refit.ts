import { summaryOf } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { runAnalysis } from '@motorlife/runner';
import type { JudgedGroup, RunOptions } from '@motorlife/runner';
import { datasetSet } from '../dataset/dataset-set.ts';
import { isOfDataset } from '../dataset/dataset-warnings.ts';
import { loadSnapshot } from '../dataset/snapshot.ts';
import type { UsedRecord } from '../dataset/snapshot.ts';
import type { ReadableFiles } from '../dataset/stored-files.ts';
import type { Basis } from '../replay/basis.ts';
import type { KeptFit } from '../trail/rows.ts';
import { differences, recordDifferences, recordKey } from './differences.ts';
import type { Difference } from './differences.ts';
import { cautionDifferences, doubtDifferences } from './new-doubts.ts';
import { recordsAgain } from './read-again.ts';

const MOST_DIFFERENCES = 100;

export interface Refit {
  readonly differences: readonly Difference[];
  /** Why there is no result to compare. */
  readonly failure: Message | null;
}

interface FitToRedo {
  readonly fit: KeptFit;
  readonly basis: Basis;
  readonly version: string;
  readonly judged: readonly JudgedGroup[];
  /** Files that are not at hand, and the motors of those that are logs. Their records are taken as the fit had them. */
  readonly absent: { readonly files: readonly string[]; readonly motors: readonly string[] };
}

/** The fit's records in their order, with each that was found again in its place. */
function filledIn(
  used: readonly UsedRecord[],
  found: readonly UsedRecord[],
  isAbsent: (record: UsedRecord) => boolean,
) {
  const rest = new Map(found.map((record) => [recordKey(record), record]));
  const records = used.flatMap((record) => {
    const again = rest.get(recordKey(record));
    rest.delete(recordKey(record));
    return again ?? (isAbsent(record) ? record : []);
  });
  return [...records, ...rest.values()];
}

/** A task: reads the life tables again, fits, and compares. It keeps nothing, and uses nothing that was kept. */
export async function refit(
  { fit, basis, version, judged, absent }: FitToRedo,
  { store, options }: { store: ReadableFiles; options: RunOptions },
): Promise<Refit> {
  const used = await loadSnapshot(store, fit.snapshot);
  const [{ timeUnit }, { held, conditions }] = [used, basis];
  const [files, motors] = [new Set(absent.files), new Set(absent.motors)];
  const tables = held.filter(({ kind, fileId }) => kind === 'life' && !files.has(fileId));
  const isOfOtherRelease = fit.engineVersion !== version;
  const read = await recordsAgain({ basis, tables, timeUnit, isOfOtherRelease }, store);
  const set = datasetSet(
    { timeUnit, held, judged, conditions, notes: used.warnings.filter(isOfDataset) },
    read.records,
  );
  const isAbsent = ({ stored, origin, motor }: UsedRecord) =>
    stored ? files.has(origin?.sha256 ?? '') : motors.has(motor!);
  const records = files.size === 0 ? set.records : filledIn(used.records, set.records, isAbsent);

  const found: Difference[] = [];
  const keep = (all: Iterable<Difference>, most: number): void => {
    for (const difference of all) {
      if (found.length >= most) return;
      found.push(difference);
    }
  };
  keep(recordDifferences(used.records, records), MOST_DIFFERENCES / 2);
  if (isOfOtherRelease) keep(doubtDifferences(used.records, records), MOST_DIFFERENCES / 2);
  try {
    const { result } = await runAnalysis({ ...set, records }, fit.settings, { ...options, version });
    if (isOfOtherRelease)
      keep(
        cautionDifferences(summaryOf(fit.result).warnings, [...summaryOf(result).warnings, ...read.warnings]),
        MOST_DIFFERENCES,
      );
    keep(differences(fit.result, JSON.parse(JSON.stringify(result))), MOST_DIFFERENCES);
    return { differences: found, failure: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { differences: found, failure: error.detail };
  }
}
