import { criteriaOf, parseSettings } from '@motorlife/domain';
import { withReading } from '@motorlife/evidence';
import { and, sql } from 'drizzle-orm';
import { selectRow } from '../../platform/database/rows.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { failureRecords } from '../../schema/records.ts';
import { targetWarnings, withDefaults } from '../designs/defaults.ts';
import { laxerCriteria } from '../designs/laxer-criteria.ts';
import { storeFit } from '../fits/store-fit.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { validIn } from '../records/validity.ts';
import type { AnalysisRequest } from '../settings/conversion.ts';
import { mendImports, Misread } from '../upgrades/mend-imports.ts';
import { askedOf } from './asked.ts';
import { datasetNow } from './dataset-now.ts';
import { fitDataset } from './fit-dataset.ts';
import { judgeGroups } from './judge-groups.ts';
import { bytesOf } from './parts.ts';

/** A page takes some tens of milliseconds, for which PGlite serves nobody else. */
const RECORDS_IN_A_PAGE = 10_000;

/** The records as JSON texts of `StoredRecord`s, which only the fitting thread parses. */
async function recordPages(attempt: Attempt, dataset: DatasetRow, [from, to]: [number, number]): Promise<string[]> {
  const { addedIn, position } = failureRecords;
  const pages: string[] = [];
  for (let after = [0, 0]; ;) {
    attempt.signal.throwIfAborted();
    const rows = attempt.database.sql
      .select()
      .from(failureRecords)
      .where(and(validIn(failureRecords, dataset), sql`(${addedIn}, ${position}) > (${after[0]}, ${after[1]})`))
      .orderBy(addedIn, position)
      .limit(RECORDS_IN_A_PAGE);
    const [page] = await attempt.database.sql.execute<{ text: string | null; last: number[] }>(sql`
      select max(array[added_in, position]) as last, json_agg(json_build_array(added_in, position, revision, motor_serial,
        time, status, start, count, mode, temperature, line, is_removed, entry) order by added_in, position)::text as text
      from (${rows}) page`);
    if (!page?.text) return pages;
    pages.push(page.text);
    after = page.last;
    attempt.report(
      'reading',
      from + (to - from) * Math.min(1, (pages.length * RECORDS_IN_A_PAGE) / dataset.recordCount),
    );
  }
}

/** Fits the version that the dataset has when the job begins to run. */
export async function runAnalysisJob(attempt: Attempt): Promise<void> {
  const { database, job } = attempt;
  const mended = await mendImports(attempt).catch((error: unknown) => {
    if (error instanceof Misread) return error;
    throw error;
  });
  if (mended instanceof Misread) return attempt.fail(mended.detail, mended.reasons);
  const { dataset, files, groups, conditions, warnings } = await datasetNow(database, job.datasetId);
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
  const pages = await recordPages(attempt, dataset, [reached, readShare]);

  attempt.report('fitting', readShare);
  const { mission } = asked;
  const fitted = await attempt.compute(
    fitDataset,
    { timeUnit, files, pages, judged, conditions, settings, mission, notes },
    [readShare, 0.98],
  );
  if (fitted.refused) return attempt.fail(fitted.refused, fitted.warnings);
  await attempt.end((writing) => storeFit(writing, dataset, { settings, mission, isTrial }, fitted));
}
