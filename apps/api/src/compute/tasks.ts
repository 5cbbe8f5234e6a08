import { planTest } from '@motorlife/analysis';
import type { ReadingSettings } from '@motorlife/domain';
import { previewFile } from '@motorlife/ingest';
import type { RunOptions } from '@motorlife/runner';
import { fitDataset } from '../analyses/fit-dataset.ts';
import { judgeStored } from '../analyses/judge-stored.ts';
import { clientTasks } from '../client/tasks.ts';
import { compareStored } from '../comparisons/compare-stored.ts';
import { evidenceTable } from '../evidence/table-task.ts';
import type { FileStore, StoredFile } from '../files/store.ts';
import { answer, usedRecords } from '../fits/answers.ts';
import { fitChart } from '../fits/charts.ts';
import { exportFile, fitReport, fitText } from '../fits/export-file.ts';
import { judgeTarget } from '../fits/judge-target.ts';
import { compareFiles, outlineStored } from '../imports/compare-files.ts';
import { readFile } from '../imports/read-file.ts';
import { recallReadings } from '../imports/recall-reading.ts';
import { sortFiles } from '../imports/sort-files.ts';
import { judgeEach } from '../motors/judge-each.ts';
import { damagedFile } from '../trace/damaged-file.ts';
import { groupsAgain } from '../trace/read-again.ts';
import { refit } from '../trace/refit.ts';
import { sourceLines } from '../trace/source-lines.ts';
import { compareReading } from '../upgrade/compare-reading.ts';

/** What a task may use. It has no database. */
export interface Tools {
  readonly store: FileStore;
  readonly options: RunOptions;
}

/** All the work that would hold up requests if the main thread did it. */
export const tasks = {
  preview: ({ file, reading }: { file: StoredFile; reading: ReadingSettings }, { store }: Tools) =>
    previewFile(store.source(file), reading),
  judge: judgeStored,
  judgeEach,
  sortFiles,
  readFile,
  recallReadings,
  outlineStored,
  compareFiles,
  fitDataset,
  answer,
  judgeTarget,
  usedRecords,
  fitChart,
  exportFile,
  fitText,
  fitReport,
  groupsAgain,
  refit,
  damagedFile,
  compareReading,
  sourceLines,
  evidenceTable,
  compareStored,
  planTest,
  ...clientTasks,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type TaskOutput<N extends TaskName> = Awaited<ReturnType<(typeof tasks)[N]>>;
