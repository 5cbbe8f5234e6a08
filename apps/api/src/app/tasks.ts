import { planTest } from '@motorlife/analysis';
import type { ReadingSettings } from '@motorlife/domain';
import { previewFile } from '@motorlife/ingest';
import type { RunOptions } from '@motorlife/runner';
import { fitDataset } from '../features/analyses/fit-dataset.ts';
import { judgeStored } from '../features/detection/judge-stored.ts';
import { clientTasks } from './client-tasks.ts';
import { compareStored } from '../features/comparisons/compare-stored.ts';
import { evidenceTable } from '../features/evidence/table-task.ts';
import type { FileStore, StoredFile } from '../platform/files/store.ts';
import { answer, usedRecords } from '../features/fits/answers.ts';
import { fitChart } from '../features/fits/charts.ts';
import { exportFile, fitReport, fitText } from '../features/exports/export-file.ts';
import { judgeTarget } from '../features/fits/judge-target.ts';
import { compareFiles, outlineStored } from '../features/imports/compare-files.ts';
import { readFile } from '../features/imports/read-file.ts';
import { recallReadings } from '../features/imports/recall-reading.ts';
import { sortFiles } from '../features/imports/sort-files.ts';
import { judgeEach } from '../features/detection/judge-each.ts';
import { damagedFile } from '../features/trace/damaged-file.ts';
import { groupsAgain } from '../features/trace/read-again.ts';
import { refit } from '../features/trace/refit.ts';
import { sourceLines } from '../features/trace/source-lines.ts';
import { compareReading } from '../features/upgrades/compare-reading.ts';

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
