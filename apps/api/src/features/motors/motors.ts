import type { ChangedRecord } from '@motorlife/evidence';
import { and, eq, inArray } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, checkedReason, demand, optionalName } from '../../platform/errors/input-checks.ts';
import { attributesFrom } from '../../platform/graphql/attributes.ts';
import type { Attribute } from '../../platform/graphql/attributes.ts';
import { changed } from '../../schema/changed.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { motors, testRunLogs, testRuns } from '../../schema/motors.ts';
import type { MotorRow, TestRunRow } from '../../schema/motors.ts';
import { openDataset, raiseVersion } from '../datasets/change-dataset.ts';
import { once } from '../datasets/once.ts';
import { openDesign } from '../designs/open-design.ts';

type Conditions = Partial<Pick<TestRunRow, 'bench' | 'temperature' | 'speed' | 'load'>>;
const ROWS_AT_ONCE = 2000;

export async function createMotor(
  writing: Writing,
  input: { designId: string; serial: string; attributes?: Attribute[] | null },
) {
  const { id: designId } = await openDesign(writing, input.designId, 'input.designId', 'share');
  const serial = checkedName(input.serial, 'input.serial');
  const attributes = attributesFrom(input.attributes, 'input.attributes');
  const [motor] = await writing.sql
    .insert(motors)
    .values({ designId, serial, attributes })
    .onConflictDoNothing()
    .returning();
  if (!motor) throw refusalOf('input.serial', 'name_taken', { name: serial });
  writing.log('motor.create', [changed('motor', null, motor)]);
  return motor;
}

export async function updateMotor(writing: Writing, id: string, given: Attribute[]): Promise<MotorRow> {
  const [before] = await writing.sql.select().from(motors).where(eq(motors.id, id)).for('no key update');
  if (!before) throw refusalOf('id', 'not_found', { type: 'Motor', id });
  await openDesign(writing, before.designId, 'id', 'share');
  const attributes = attributesFrom(given, 'attributes');
  const [after] = await writing.sql.update(motors).set({ attributes }).where(eq(motors.id, id)).returning();
  writing.log('motor.update', [changed('motor', before, after!)]);
  return after!;
}

function checkedConditions({ bench, temperature, speed, load }: Conditions, at: string): Conditions {
  demand((temperature ?? 0) >= -100 && (temperature ?? 0) <= 500, `${at}.temperature`, temperature, '-100 … 500 (°C)');
  const all = { bench: bench && optionalName(bench, `${at}.bench`), temperature, speed, load };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** Gives the new run's id. */
export async function createTestRun(
  writing: Writing,
  input: Conditions & { datasetId: string; motorId: string },
  key?: string | null,
) {
  const dataset = await openDataset(writing, input.datasetId, 'input.datasetId');
  const [motor] = await writing.sql.select().from(motors).where(eq(motors.id, input.motorId));
  if (motor?.designId !== dataset.designId) throw refusalOf('input.motorId', 'not_of_design', { id: input.motorId });
  const values = { ...checkedConditions(input, 'input'), datasetId: dataset.id, motorId: motor.id };
  return once(writing, dataset.id, key, values, async () => {
    const { entry } = await raiseVersion(writing, dataset, { testRunsChanged: 1 });
    const [run] = await writing.sql.insert(testRuns).values(values).returning();
    writing.log('test_run.create', [entry, changed('test_run', null, run!)]);
    return run!.id;
  });
}

export async function updateTestRun(
  writing: Writing,
  id: string,
  change: Conditions,
  given: string | null,
): Promise<TestRunRow> {
  const find = async () => (await writing.sql.select().from(testRuns).where(eq(testRuns.id, id)))[0];
  const found = await find();
  if (!found) throw refusalOf('id', 'not_found', { type: 'TestRun', id });
  const dataset = await openDataset(writing, found.datasetId, 'id');
  const before = (await find())!;
  const columns = checkedConditions(change, 'change');
  if (Object.entries(columns).every(([key, value]) => before[key as keyof Conditions] === value)) return before;
  // Another temperature moves an Arrhenius fit, as a correction does.
  const movesFit =
    before.temperature !== null && columns.temperature !== undefined && columns.temperature !== before.temperature;
  const reason = movesFit || given !== null ? checkedReason(given ?? '') : null;
  const { entry } = await raiseVersion(writing, dataset, { testRunsChanged: 1 });
  const [after] = await writing.sql.update(testRuns).set(columns).where(eq(testRuns.id, id)).returning();
  writing.log('test_run.update', [entry, changed('test_run', before, after!)], reason);
  return after!;
}

/** Gives a log to the latest test run of each of its motors, making the motors and runs that are missing. */
export async function attachLog({ sql }: Writing, dataset: DatasetRow, importId: string, all: readonly string[]) {
  const { id: datasetId, designId } = dataset;
  const entries: ChangedRecord[] = [];
  for (let from = 0; from < all.length; from += ROWS_AT_ONCE) {
    const serials = all.slice(from, from + ROWS_AT_ONCE);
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
