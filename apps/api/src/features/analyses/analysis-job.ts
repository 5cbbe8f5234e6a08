import { criteriaOf, parseSettings, stressSetsOf, type Settings } from '@motorlife/domain';
import { withReading } from '@motorlife/evidence';
import { selectRow } from '../../platform/database/rows.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { targetWarnings, withDefaults } from '../designs/defaults.ts';
import { laxerCriteria } from '../designs/laxer-criteria.ts';
import { storeFit } from '../fits/store-fit.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { recordPages, RECORDS_IN_A_PAGE } from '../records/record-pages.ts';
import type { AnalysisRequest } from '../settings/conversion.ts';
import { mendImports, Misread } from '../upgrades/mend-imports.ts';
import { askedOf } from './asked.ts';
import { datasetNow } from './dataset-now.ts';
import { fitDataset } from './fit-dataset.ts';
import { judgeGroups } from './judge-groups.ts';
import { bytesOf } from './parts.ts';

/** Fetches the records, which takes the job from one share of its progress to another. */
async function fetchRecords(attempt: Attempt, dataset: DatasetRow, settings: Settings, [from, to]: [number, number]) {
  const pages: string[] = [];
  for await (const page of recordPages(attempt.database.sql, dataset, stressSetsOf(settings).length > 0)) {
    attempt.signal.throwIfAborted();
    pages.push(page);
    const share = Math.min(1, (pages.length * RECORDS_IN_A_PAGE) / dataset.recordCount);
    attempt.report('reading', from + (to - from) * share);
  }
  return pages;
}

/** Fits the version that the dataset has when the job begins to run. */
export async function runAnalysisJob(attempt: Attempt): Promise<void> {
  const { database, job } = attempt;
  const mended = await mendImports(attempt).catch((error: unknown) => {
    if (error instanceof Misread) return error;
    throw error;
  });
  if (mended instanceof Misread) return attempt.fail(mended.detail, mended.reasons);
  const { dataset, files, groups, conditions, attributes, warnings } = await datasetNow(database, job.datasetId);
  const timeUnit = dataset.timeUnit ?? 'h';
  const design = await selectRow(database.sql, designs, dataset.designId);
  const { is_trial: isTrial = false, ...raw } = job.request as AnalysisRequest;
  const asked = await askedOf(database.sql, raw, design!, dataset);
  const settings = withReading(parseSettings(withDefaults(asked, design!)), files, timeUnit);
  const laxer = groups.length > 0 ? laxerCriteria(settings, design!) : [];
  const notes = [...mended, ...warnings, ...laxer, ...targetWarnings(asked, design!)];
  const criteria = criteriaOf(settings);

  const readShare = settings.monte_carlo ? 0.3 : 0.9;
  // Fetching a record takes about as long as judging a kilobyte of log.
  const logBytes = groups.reduce((sum, group) => sum + bytesOf(group), 0);
  const reached = (readShare * logBytes) / (1 + logBytes + 1000 * dataset.recordCount);
  const judged = await judgeGroups(attempt, groups, criteria, reached);
  const pages = await fetchRecords(attempt, dataset, settings, [reached, readShare]);

  attempt.report('fitting', readShare);
  const { mission } = asked;
  const fitted = await attempt.compute(
    fitDataset,
    { timeUnit, files, pages, judged, conditions, attributes, settings, mission, notes },
    [readShare, 0.98],
  );
  if (fitted.refused) return attempt.fail(fitted.refused, fitted.warnings);
  await attempt.end((writing) => storeFit(writing, dataset, { settings, mission, isTrial }, fitted));
}
