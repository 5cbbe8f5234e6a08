import { conditionsOf, groupsOf } from '@motorlife/evidence';
import { and, eq, not } from 'drizzle-orm';
import type { Database } from '../../platform/database/database.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { datasets } from '../../schema/datasets.ts';
import { motors, testRuns } from '../../schema/motors.ts';
import { motorEvents } from '../../schema/records.ts';
import { activeImports } from '../datasets/held-imports.ts';
import { HAS_ATTRIBUTES } from '../motors/motors.ts';
import { IS_RETIRED_RUN } from '../motors/test-runs.ts';
import { validIn } from '../records/validity.ts';
import { datasetWarnings } from './dataset-warnings.ts';

/** One version of a dataset, but for its failure records, which can be read later. */
export async function datasetNow(database: Database, id: string) {
  const { dataset, files, rows, runs, described } = await database.transaction(async ({ sql }) => {
    const dataset = (await selectRow(sql, datasets, id, 'share'))!;
    return {
      dataset,
      files: await activeImports(sql, id),
      rows: await sql
        .select()
        .from(motorEvents)
        .where(validIn(motorEvents, dataset))
        .orderBy(motorEvents.addedIn, motorEvents.position),
      runs: await sql
        .select({
          serial: motors.serial,
          temperature: testRuns.temperature,
          speed: testRuns.speed,
          load: testRuns.load,
        })
        .from(testRuns)
        .innerJoin(motors, eq(motors.id, testRuns.motorId))
        .where(and(eq(testRuns.datasetId, id), not(IS_RETIRED_RUN))),
      described: await sql
        .select({ serial: motors.serial, attributes: motors.attributes })
        .from(motors)
        .where(and(eq(motors.designId, dataset.designId), HAS_ATTRIBUTES)),
    };
  });
  const warnings = await datasetWarnings(database.sql, dataset, files, rows);
  const attributes = new Map(described.map((motor) => [motor.serial, motor.attributes]));
  return { dataset, files, groups: groupsOf(files, rows), conditions: conditionsOf(runs), attributes, warnings };
}
