import { stressSetsOf, type RecordSet, type Settings } from '@motorlife/domain';
import {
  damagedFile,
  datasetSet,
  readPinned,
  saveSnapshot,
  type DatasetParts,
  type PinnedMission,
} from '@motorlife/evidence';
import { InputError, message, type Message } from '@motorlife/messages';
import { runAnalysis } from '@motorlife/runner';
import { VERSION } from '../../platform/process/version.ts';
import type { Tools } from '../../platform/threads/task.ts';
import { recordsInPages } from '../records/record-pages.ts';

interface DatasetToFit extends DatasetParts {
  readonly pages: readonly string[];
  readonly settings: Settings;
  readonly mission: PinnedMission | null;
}

/** A table's first rows say what its stored cells mean, so a fit under stresses rests on its file too. */
async function checkTables({ files, settings }: DatasetToFit, tools: Tools): Promise<void> {
  if (stressSetsOf(settings).length === 0) return;
  const tables = files.filter(({ kind }) => kind === 'life').map(({ fileId: id, name }) => ({ id, name }));
  const damage = await damagedFile(tables, tools);
  if (damage) throw new InputError(damage);
}

/** A logged motor's temperature comes from its test runs, so advice about a table's columns would not help. */
function reasonOf({ detail }: InputError, { records }: RecordSet): Message {
  if (detail.code !== 'arrhenius_needs_temperatures') return detail;
  const lacking = records.find(({ temperature }) => temperature === null);
  return lacking?.motor && !('stored' in lacking)
    ? message('motor_needs_temperature', { motor: lacking.motor })
    : detail;
}

/** A task. If there is no fit, what reading warned of is often the reason, so that is given too. */
export async function fitDataset(dataset: DatasetToFit, { store, options }: Tools) {
  await checkTables(dataset, { store, options });
  const set = await datasetSet(dataset, recordsInPages(dataset.pages, dataset.files), store);
  try {
    const mission = dataset.mission
      ? await readPinned(dataset.mission, dataset.settings, { store, options })
      : undefined;
    const analysis = await runAnalysis({ ...set, mission }, dataset.settings, { ...options, version: VERSION });
    return {
      result: analysis.result,
      covariance: analysis.covariance,
      ...(await saveSnapshot(store, { ...set, mission })),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refused: reasonOf(error, set), warnings: set.warnings } as const;
  }
}
