import { stressColumnsOf, valueIn } from '@motorlife/domain';
import type { ChangedRecord } from '@motorlife/evidence';
import { namesAttribute } from '@motorlife/ingest';
import { and, eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import type { Sql } from '../../platform/database/database.ts';
import { datasets, type DatasetRow } from '../../schema/datasets.ts';
import { fits } from '../../schema/fits.ts';
import { jobs, UNFINISHED } from '../../schema/jobs.ts';
import { testRuns, type MotorRow } from '../../schema/motors.ts';
import { raiseVersion } from '../datasets/change-dataset.ts';
import { countedRecords } from '../records/service.ts';

async function hasMotor(sql: Sql, dataset: DatasetRow, motor: MotorRow): Promise<boolean> {
  const runs = await sql.$count(testRuns, and(eq(testRuns.datasetId, dataset.id), eq(testRuns.motorId, motor.id)));
  return runs > 0 || (await countedRecords(sql, dataset, [motor.serial])).length > 0;
}

/** An analysis that is under way may have read the attributes already. Its fit is stored as it ends, so it is asked for first. */
async function mayRestOn(sql: Sql, { id, version }: DatasetRow, names: readonly string[]): Promise<boolean> {
  const underWay = await sql
    .select({ request: jobs.request })
    .from(jobs)
    .where(and(eq(jobs.datasetId, id), eq(jobs.kind, 'analysis'), UNFINISHED));
  if (underWay.some(({ request }) => 'stress' in request || 'modes' in request)) return true;
  const current = await sql
    .select({ settings: fits.settings })
    .from(fits)
    .where(and(eq(fits.datasetId, id), eq(fits.datasetVersion, version)));
  const stresses = current.flatMap(({ settings }) => stressColumnsOf(settings));
  return stresses.some((stress) => names.some((name) => namesAttribute(stress, name)));
}

/**
 * Moves on each dataset that has a motor, and whose fits take one of its changing attributes as a stress. They become
 * stale, and the trail shows which value each had. A lot's number or a remark leaves an approved fit as it is.
 */
export async function endVersionsUsing(
  writing: Writing,
  motor: MotorRow,
  attributes: MotorRow['attributes'],
): Promise<ChangedRecord[]> {
  const { sql } = writing;
  const names = Object.keys({ ...motor.attributes, ...attributes }).filter(
    (name) => valueIn(motor.attributes, name) !== valueIn(attributes, name),
  );
  if (names.length === 0) return [];
  // An analysis that begins now waits for these locks, and then reads the new attributes.
  const ofDesign = await sql
    .select()
    .from(datasets)
    .where(eq(datasets.designId, motor.designId))
    .orderBy(datasets.id)
    .for('no key update');
  const entries: ChangedRecord[] = [];
  for (const dataset of ofDesign) {
    if (!(await mayRestOn(sql, dataset, names)) || !(await hasMotor(sql, dataset, motor))) continue;
    entries.push((await raiseVersion(writing, dataset, { testRunsChanged: 1 })).entry);
  }
  return entries;
}
