import { settingsAsMade, spellingKey, summaryOf } from '@motorlife/domain';
import { InputError, type Message } from '@motorlife/messages';
import { runAnalysis, type JudgedGroup } from '@motorlife/runner';
import { datasetSet } from '../dataset/dataset-set.ts';
import { isOfDataset } from '../dataset/dataset-warnings.ts';
import { readPinned } from '../dataset/pinned-mission.ts';
import { loadSnapshot, type UsedRecord } from '../dataset/snapshot.ts';
import type { TaskTools } from '../dataset/stored-files.ts';
import type { Basis } from '../replay/basis.ts';
import type { KeptFit } from '../trail/rows.ts';
import { differences, recordDifferences, recordKey, type Difference } from './differences.ts';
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
  /** The release that is running. */
  readonly version: string;
  readonly judged: readonly JudgedGroup[];
  /** Files that are not at hand, and the motors of those that are logs. Their records are taken as the fit had them. */
  readonly absent: { readonly files: readonly string[]; readonly motors: readonly string[] };
}

const areLevelsAlike = (first: UsedRecord, second: UsedRecord): boolean =>
  spellingKey(JSON.stringify(first.levels ?? null)) === spellingKey(JSON.stringify(second.levels ?? null));

/** The reproduced records in the order of the stored ones, which stand in for those of absent files. */
function withAbsentRecords(
  storedRecords: readonly UsedRecord[],
  reproduced: readonly UsedRecord[],
  absent: FitToRedo['absent'],
): UsedRecord[] {
  const absentFiles = new Set(absent.files);
  const absentMotors = new Set(absent.motors);
  const isAbsent = ({ stored, origin, motor }: UsedRecord) =>
    stored ? absentFiles.has(origin?.sha256 ?? '') : absentMotors.has(motor!);
  const unmatched = new Map(reproduced.map((record) => [recordKey(record), record]));
  const records: UsedRecord[] = [];
  for (const record of storedRecords) {
    const match = unmatched.get(recordKey(record));
    unmatched.delete(recordKey(record));
    // Only an absent table can say what the cells of its corrected rows mean, or how it spells a factor's values.
    if (match && (isAbsent(record) || areLevelsAlike(record, match))) records.push({ ...match, levels: record.levels });
    else if (match) records.push(match);
    else if (isAbsent(record)) records.push(record);
  }
  return [...records, ...unmatched.values()];
}

function addUpTo(limit: number, list: Difference[], more: Iterable<Difference>): void {
  for (const difference of more) {
    if (list.length >= limit) return;
    list.push(difference);
  }
}

/** A task: reads the life tables again, fits, and compares. It neither reads nor fills any cache. */
export async function refit(
  { fit, basis, version, judged, absent }: FitToRedo,
  { store, options }: TaskTools,
): Promise<Refit> {
  const snapshot = await loadSnapshot(store, fit.snapshot);
  const { timeUnit } = snapshot;
  const { files, conditions, attributes } = basis;
  const isOfOtherRelease = fit.engineVersion !== version;
  const tables = files.filter(({ kind, fileId }) => kind === 'life' && !absent.files.includes(fileId));
  const reread = await recordsAgain({ basis, tables, timeUnit, isOfOtherRelease }, store);
  const notes = snapshot.warnings.filter(isOfDataset);
  const parts = { timeUnit, files, judged, conditions, attributes, settings: fit.settings, notes };
  const atHand = absent.files.length === 0 ? undefined : { tables, levelUnits: snapshot.levelUnits };
  const set = await datasetSet(parts, reread.records, store, atHand);
  const records = absent.files.length === 0 ? set.records : withAbsentRecords(snapshot.records, set.records, absent);
  const isMissionAtHand = fit.mission && !absent.files.includes(fit.mission.fileId);
  const mission = isMissionAtHand ? await readPinned(fit.mission, fit.settings, { store, options }) : snapshot.mission;

  // The records get half of the list at most, so that there is room for the result's numbers.
  const found: Difference[] = [];
  addUpTo(MOST_DIFFERENCES / 2, found, recordDifferences(snapshot.records, records));
  if (isOfOtherRelease) addUpTo(MOST_DIFFERENCES / 2, found, doubtDifferences(snapshot.records, records));
  try {
    const { result } = await runAnalysis({ ...set, records, mission }, settingsAsMade(fit), { ...options, version });
    if (isOfOtherRelease) {
      const warnings = [...summaryOf(result).warnings, ...reread.warnings];
      addUpTo(MOST_DIFFERENCES, found, cautionDifferences(summaryOf(fit.result).warnings, warnings));
    }
    // The stored result has been through JSON, which turns an infinity into null.
    addUpTo(MOST_DIFFERENCES, found, differences(fit.result, JSON.parse(JSON.stringify(result))));
    return { differences: found, failure: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { differences: found, failure: error.detail };
  }
}
