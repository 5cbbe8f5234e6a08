import { message } from '@motorlife/messages';
import { and, eq, not } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { datasets } from '../datasets/tables.ts';
import { activeImports } from '../imports/import-job.ts';
import { IS_RETIRED_RUN } from '../motors/retired-runs.ts';
import { motors, testRuns } from '../motors/tables.ts';
import { motorEvents } from '../records/tables.ts';
import { validIn } from '../records/validity.ts';
import { groupsOf } from './dataset-set.ts';

/** A motor whose runs were at different temperatures has none, since no one figure would be true. */
function temperaturesOf(runs: readonly { serial: string; temperature: number | null }[]) {
  const found = new Map<string, number | null>();
  for (const { serial, temperature } of runs) {
    found.set(serial, found.has(serial) && found.get(serial) !== temperature ? null : temperature);
  }
  return found;
}

/** One version of a dataset, but for its failure records, which can be read later. */
export async function datasetNow(database: Database, id: string) {
  const { dataset, held, rows, runs } = await database.transaction(async ({ sql }) => {
    const dataset = (await sql.select().from(datasets).where(eq(datasets.id, id)).for('share'))[0]!;
    return {
      dataset,
      held: await activeImports(sql, id),
      rows: await sql
        .select()
        .from(motorEvents)
        .where(validIn(motorEvents, dataset))
        .orderBy(motorEvents.addedIn, motorEvents.position),
      runs: await sql
        .select({ serial: motors.serial, temperature: testRuns.temperature })
        .from(testRuns)
        .innerJoin(motors, eq(motors.id, testRuns.motorId))
        .where(and(eq(testRuns.datasetId, id), not(IS_RETIRED_RUN))),
    };
  });
  const logged = new Set(held.flatMap(({ log }) => log?.motors ?? []));
  // Their logs were removed or replaced. Passing over their events in silence could lose a failure.
  const strays = new Set(rows.map(({ motorSerial }) => motorSerial).filter((motor) => !logged.has(motor)));
  const warnings = [...strays].map((motor) => message('events_without_log', { motor }));
  return { dataset, held, groups: groupsOf(held, rows), temperatures: temperaturesOf(runs), warnings };
}
