import type { RecordSet, Settings, Status } from '@motorlife/domain';
import {
  datasetSet,
  originsOf,
  readPinned,
  saveSnapshot,
  type DatasetParts,
  type PinnedMission,
  type UsedRecord,
} from '@motorlife/evidence';
import { InputError, message, type Message } from '@motorlife/messages';
import { runAnalysis } from '@motorlife/runner';
import { VERSION } from '../../platform/process/version.ts';
import type { Tools } from '../../platform/threads/task.ts';

type StoredRecord = [
  addedIn: number,
  position: number,
  revision: number,
  motor: string | null,
  time: number,
  status: Status,
  start: number | null,
  count: number,
  mode: string | null,
  temperature: number | null,
  line: number | null,
  isRemoved: boolean,
  entry: number | null,
];

interface DatasetToFit extends DatasetParts {
  readonly pages: readonly string[];
  readonly settings: Settings;
  readonly mission: PinnedMission | null;
}

function storedRecords({ files, pages }: DatasetToFit): UsedRecord[] {
  const origins = originsOf(files);
  return pages.flatMap((page) =>
    (JSON.parse(page) as StoredRecord[]).map((row): UsedRecord => {
      const [addedIn, position, revision, motor, time, status, start, count, mode, temperature, line, ...more] = row;
      const [isRemoved, entry] = more;
      const origin = origins.get(addedIn) ?? null;
      return {
        motor,
        time,
        status,
        start,
        entry: entry ?? undefined,
        count,
        mode,
        temperature,
        group: null,
        origin,
        line,
        reading: null,
        isRemoved: isRemoved || undefined,
        stored: [addedIn, position, revision],
      };
    }),
  );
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
  const set = datasetSet(dataset, storedRecords(dataset));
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
