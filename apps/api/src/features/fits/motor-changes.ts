import { InputError } from '@motorlife/messages';
import type { BatchRead, Scope } from '../../platform/access/scope.ts';
import { isAmong } from '../../platform/database/filters.ts';
import type { Tools } from '../../platform/threads/task.ts';
import { fitSteps, type MotorChange } from '../../schema/fit-steps.ts';
import type { FitRow } from '../../schema/fits.ts';
import { failureRecords } from '../../schema/records.ts';
import { validIn } from '../records/validity.ts';
import { compareMotors, type MotorsOfFit } from './compare-motors.ts';
import { recordsOf } from './revive.ts';

type Point = Pick<FitRow, 'id' | 'datasetId' | 'datasetVersion' | 'snapshot'>;

/** Two fits of one dataset. */
export interface Step {
  readonly from: Point;
  readonly to: Point;
}

type Side = Pick<Point, 'snapshot'> & Pick<MotorsOfFit, 'excluded'>;

/** A task: compares the records that two fits used. */
export async function compareFitMotors({ from, to }: Record<keyof Step, Side>, { store }: Tools) {
  const before = await recordsOf(from, store);
  const after = await recordsOf(to, store);
  return compareMotors({ ...from, records: before.records }, { ...to, records: after.records });
}

async function sideOf(scope: Scope, { datasetId: id, datasetVersion: version, snapshot }: Point): Promise<Side> {
  const rows = await scope.sql
    .select()
    .from(failureRecords)
    .where(validIn(failureRecords, { id, version }, true));
  const excluded = rows.map((row) => ({
    ...row,
    motor: row.motorSerial,
    stored: [row.addedIn, row.position, row.revision] as const,
  }));
  return { snapshot, excluded };
}

const idOf = ({ from, to }: Step): string => `${from.id}.${to.id}`;

/** Null if the records of either fit are lost, which must not take the rest of a history with it. */
async function workOut(scope: Scope, step: Step): Promise<readonly MotorChange[] | null> {
  const sides = { from: await sideOf(scope, step.from), to: await sideOf(scope, step.to) };
  try {
    const motors = await scope.compute(compareFitMotors, sides);
    await scope.sql
      .insert(fitSteps)
      .values({ id: idOf(step), motors })
      .onConflictDoNothing();
    return motors;
  } catch (error) {
    if (error instanceof InputError && error.detail.code === 'stored_file_damaged') return null;
    throw error;
  }
}

/**
 * The answers are kept in a table, and not by `scope.recall`. That forgets them at a restart, after which a history
 * would read the records of all its fits again, and its key needs the exclusions, which cost two statements a step.
 * Steps that nobody has asked for yet are worked out one at a time, so that a long history takes one thread.
 */
const readMotorChanges: BatchRead<Step, readonly MotorChange[] | null> = async (scope, steps) => {
  const rows = await scope.sql
    .select()
    .from(fitSteps)
    .where(isAmong(fitSteps.id, steps.map(idOf)));
  const known = new Map<string, readonly MotorChange[] | null>(rows.map(({ id, motors }) => [id, motors]));
  for (const step of steps) if (!known.has(idOf(step))) known.set(idOf(step), await workOut(scope, step));
  return steps.map((step) => known.get(idOf(step))!);
};

export async function motorChangesOf(scope: Scope, step: Step): Promise<readonly MotorChange[] | null> {
  return step.from.snapshot === step.to.snapshot ? [] : scope.load(readMotorChanges, step);
}
