import { damagedFile, groupsAgain, judgeStored, refit } from '@motorlife/evidence';
import { fitDataset } from '../features/analyses/fit-dataset.ts';
import { offerStresses } from '../features/analyses/offer-stresses.ts';
import { compareStored } from '../features/comparisons/compare-stored.ts';
import { judgeEach } from '../features/detection/judge-motors.ts';
import { evidenceTable } from '../features/evidence/table-task.ts';
import { exportFile, fitReport, fitStory, fitText } from '../features/exports/export-file.ts';
import { answer, usedRecords } from '../features/fits/answers.ts';
import { fitChart } from '../features/fits/charts.ts';
import { judgeTarget } from '../features/fits/judge-target.ts';
import { compareFitMotors } from '../features/fits/motor-changes.ts';
import { compareFiles, outlineStored } from '../features/imports/compare-files.ts';
import { previewImport, previewStored } from '../features/imports/preview-import.ts';
import { readFile } from '../features/imports/read-file.ts';
import { recallReadings } from '../features/imports/recall-reading.ts';
import { sortFiles } from '../features/imports/sort-files.ts';
import { outlineStoredMission } from '../features/missions/outline.ts';
import { planStored } from '../features/plans/plan-stored.ts';
import { sourceLines } from '../features/trace/excerpts.ts';
import { compareReading } from '../features/upgrades/compare-reading.ts';
import type { TaskList } from '../platform/threads/task.ts';

/** Every function that may be run on a thread. */
export const TASKS: TaskList = {
  previewStored,
  judgeStored,
  judgeEach,
  sortFiles,
  readFile,
  recallReadings,
  outlineStored,
  compareFiles,
  fitDataset,
  offerStresses,
  answer,
  judgeTarget,
  usedRecords,
  compareFitMotors,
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
  planStored,
  fitStory,
  previewImport,
  outlineStoredMission,
};
