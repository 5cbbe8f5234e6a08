import type { ChangedRecord } from '@motorlife/evidence';
import { and, eq, inArray, not, sql } from 'drizzle-orm';
import { rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { insertRow, selectRow, updateRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedReason, demand, optionalName } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { motors, testRunLogs, testRuns, type TestRunRow } from '../../schema/motors.ts';
import { openDataset, raiseVersion } from '../datasets/change-dataset.ts';
import { once } from '../datasets/once.ts';
import { TestRunInput } from './inputs.ts';

type Conditions = Partial<Pick<TestRunRow, 'bench' | 'temperature' | 'speed' | 'load'>>;
const ROWS_AT_ONCE = 2000;

/** A run that had logs, all of which have been retired, and of which nobody has entered anything. */
export const IS_RETIRED_RUN = sql`(num_nonnulls(test_runs.bench, test_runs.temperature, test_runs.speed, test_runs.load) = 0
  and coalesce((select bool_and(imports.retired_in is not null) from test_run_logs
    join imports on imports.id = test_run_logs.import_id where test_run_logs.test_run_id = test_runs.id), false))`;

export const findTestRun = rowLoader(testRuns);

/** Those of a dataset or of a motor, oldest first. */
export function listTestRuns(
  scope: Scope,
  page: PageRequest,
  owner: 'datasetId' | 'motorId',
  id: string,
  includeRetired: boolean,
) {
  const where = and(eq(testRuns[owner], id), includeRetired ? undefined : not(IS_RETIRED_RUN));
  return pageOf(scope, page, testRuns, { where, by: ['sequence'] });
}

function checkedConditions({ bench, temperature, speed, load }: Conditions, at: string): Conditions {
  demand((temperature ?? 0) >= -100 && (temperature ?? 0) <= 500, `${at}.temperature`, temperature, '-100 … 500 (°C)');
  const conditions = { bench: bench && optionalName(bench, `${at}.bench`), temperature, speed, load };
  return Object.fromEntries(Object.entries(conditions).filter(([, value]) => value !== undefined));
}

/** Gives a log to the latest test run of each of its motors, making the motors and runs that are missing. */
export async function attachLog(
  { sql }: Writing,
  dataset: DatasetRow,
  importId: string,
  allSerials: readonly string[],
) {
  const { id: datasetId, designId } = dataset;
  const entries: ChangedRecord[] = [];
  for (let from = 0; from < allSerials.length; from += ROWS_AT_ONCE) {
    const serials = allSerials.slice(from, from + ROWS_AT_ONCE);
    const made = await sql
      .insert(motors)
      .values(serials.toSorted().map((serial) => ({ designId, serial })))
      .onConflictDoNothing()
      .returning();
    const found = await sql
      .select({ motorId: motors.id, runId: testRuns.id })
      .from(motors)
      .leftJoin(testRuns, and(eq(testRuns.motorId, motors.id), eq(testRuns.datasetId, datasetId)))
      .where(and(eq(motors.designId, designId), inArray(motors.serial, serials)))
      .orderBy(testRuns.sequence, motors.serial);
    const latest = new Map(found.map(({ motorId, runId }) => [motorId, runId]));
    const missing = [...latest].filter(([, runId]) => runId === null).map(([motorId]) => ({ datasetId, motorId }));
    const runs = missing.length > 0 ? await sql.insert(testRuns).values(missing).returning() : [];
    for (const run of runs) latest.set(run.motorId, run.id);
    const links = [...latest.values()].map((runId) => ({ testRunId: runId!, importId }));
    await sql.insert(testRunLogs).values(links);
    entries.push(
      ...made.map((motor) => changed('motor', null, motor)),
      ...runs.map((run) => changed('test_run', null, run)),
      ...links.map((link) => changed('test_run_log', null, { id: `${link.testRunId}.${importId}`, ...link })),
    );
  }
  return entries;
}

/** Gives the new run's id. */
export function createTestRun(scope: Scope, input: TestRunInput, key: string | null) {
  return scope.write(async (writing) => {
    const dataset = await openDataset(writing, input.datasetId, 'input.datasetId');
    const motor = await selectRow(writing.sql, motors, input.motorId);
    if (motor?.designId !== dataset.designId) throw refusalOf('input.motorId', 'not_of_design', { id: input.motorId });
    const values = { ...checkedConditions(input, 'input'), datasetId: dataset.id, motorId: motor.id };
    return once(writing, dataset.id, key, values, async () => {
      const { entry } = await raiseVersion(writing, dataset, { testRunsChanged: 1 });
      const run = await insertRow(writing.sql, testRuns, values);
      writing.log('test_run.create', [entry, changed('test_run', null, run)]);
      return run.id;
    });
  });
}

export function updateTestRun(
  scope: Scope,
  id: string,
  change: Conditions,
  why: string | null,
  expected?: unknown,
): Promise<TestRunRow> {
  return scope.write(async (writing) => {
    const find = () => selectRow(writing.sql, testRuns, id);
    const found = await find();
    if (!found) throw refusalOf('id', 'not_found', { type: 'TestRun', id });
    const dataset = await openDataset(writing, found.datasetId, 'id');
    const before = (await find())!;
    const columns = checkedConditions(change, 'change');
    if (Object.entries(columns).every(([key, value]) => before[key as keyof Conditions] === value)) return before;
    const { bench, temperature, speed, load } = before;
    checkExpected(expected, { bench, temperature, speed, load });
    // Another temperature moves a stress fit, as a correction does.
    const movesFit =
      before.temperature !== null && columns.temperature !== undefined && columns.temperature !== before.temperature;
    const reason = movesFit || why !== null ? checkedReason(why ?? '') : null;
    const { entry } = await raiseVersion(writing, dataset, { testRunsChanged: 1 });
    const after = await updateRow(writing.sql, testRuns, id, columns);
    writing.log('test_run.update', [entry, changed('test_run', before, after)], reason);
    return after;
  });
}
