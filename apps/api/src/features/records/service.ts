import type { ChangedRecord, NewRecord } from '@motorlife/evidence';
import { and } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { Sql } from '../../platform/database/database.ts';
import { isAmong } from '../../platform/database/filters.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkAge, checkLength, demand, optionalName } from '../../platform/errors/input-checks.ts';
import { attributesFrom } from '../../platform/graphql/attributes.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords, type RecordRow } from '../../schema/records.ts';
import { openDataset, raiseVersion } from '../datasets/change-dataset.ts';
import { logsOf } from '../datasets/held-imports.ts';
import { once } from '../datasets/once.ts';
import { insertRecords, packRecords } from './bulk.ts';
import type { FailureRecordInput } from './inputs.ts';
import { checkSpellings } from './spellings.ts';
import { isAsAdded, validIn } from './validity.ts';

export const MOST_ENTERED_RECORDS = 10_000;

export function checkedRecord(input: FailureRecordInput, at: string): NewRecord {
  const { time, status } = input;
  const start = input.start ?? null;
  const count = input.count ?? 1;
  const temperature = input.temperature ?? null;
  checkAge(time, `${at}.time`, { above: 0 });
  demand(count >= 1, `${at}.count`, count, '1, 2, 3, …');
  if (status === 'interval')
    demand(start !== null && start >= 0 && start < time, `${at}.start`, start, '0 ≤ start < time');
  else demand(start === null, `${at}.start`, start, 'null (status ≠ INTERVAL)');
  // An entry at age 0 is none.
  const entry = input.entry || null;
  const isEntryInTime = entry === null || (entry > 0 && entry < time && entry <= (start ?? time));
  demand(isEntryInTime, `${at}.entry`, entry, '0 ≤ entry < time, entry ≤ start');
  demand((temperature ?? 0) > -273.15, `${at}.temperature`, temperature, '> -273.15 (°C)');
  const isRemoved = input.isRemoved ?? false;
  demand(!isRemoved || status === 'suspended', `${at}.isRemoved`, isRemoved, 'false (status ≠ SUSPENDED)');
  const attributes = attributesFrom(input.attributes, `${at}.attributes`);
  return {
    motorSerial: optionalName(input.motorSerial, `${at}.motorSerial`),
    time,
    status,
    start,
    entry,
    count,
    // As in a life table, a unit that has not failed has no mode.
    mode: status === 'suspended' ? null : optionalName(input.mode, `${at}.mode`),
    temperature,
    line: null,
    attributes: Object.keys(attributes).length > 0 ? attributes : null,
    isRemoved,
  };
}

/** The valid records of these motors. */
export function countedRecords(database: Sql, dataset: DatasetRow, motors: readonly string[]) {
  const { motorSerial: motor, addedIn, status } = failureRecords;
  return database
    .select({ motor, addedIn, status })
    .from(failureRecords)
    .where(and(validIn(failureRecords, dataset), isAmong(motor, motors)));
}

/** A second record of a motor would count it twice. */
async function checkMotorsAreNew(sql: Sql, dataset: DatasetRow, records: readonly NewRecord[]): Promise<void> {
  const serials = records.flatMap(({ motorSerial }) => motorSerial ?? []);
  if (serials.length === 0) return;
  const logs = await logsOf(sql, dataset.id);
  const recorded = await countedRecords(sql, dataset, serials);
  const known = new Set([...recorded.map(({ motor }) => motor), ...logs.flatMap(({ log }) => log!.motors)]);
  for (const [index, { motorSerial: motor }] of records.entries()) {
    if (motor === null) continue;
    if (known.has(motor)) throw refusalOf(`records.${index}.motorSerial`, 'motor_counted_already', { motor });
    known.add(motor);
  }
  const spelled = records.map(({ motorSerial }) => motorSerial);
  await checkSpellings(sql, dataset, spelled, logs, (index) => `records.${index}.motorSerial`);
}

export function addRecords(
  scope: Scope,
  datasetId: string,
  inputs: readonly FailureRecordInput[],
  key: string | null | undefined,
): Promise<RecordRow[]> {
  return scope.write(async (writing) => {
    const { sql, log } = writing;
    checkLength(inputs, 'records', 1, MOST_ENTERED_RECORDS);
    const records = inputs.map((input, index) => checkedRecord(input, `records.${index}`));
    // No file holds entered records, so the trail lists them however many they are.
    const packed = { ...packRecords(records), forTrail: records };
    const dataset = await openDataset(writing, datasetId);
    // A key that release 0.1.0 stored is of records without `isRemoved` and `entry`.
    const request = records.map(({ isRemoved, entry, ...record }) => ({
      ...record,
      ...(isRemoved && { isRemoved }),
      ...(entry !== null && { entry }),
    }));
    const addedIn = await once(writing, datasetId, key, { records: request }, async () => {
      await checkMotorsAreNew(sql, dataset, records);
      const tallies = { recordsAdded: records.length };
      const { version, entry } = await raiseVersion(writing, dataset, tallies, dataset.timeUnit ?? 'h');
      const added = await insertRecords(writing, datasetId, version, packed);
      log('failure_record.add', [...(added as ChangedRecord[]), entry]);
      return String(version);
    });
    return sql
      .select()
      .from(failureRecords)
      .where(isAsAdded(failureRecords, { datasetId, addedIn: Number(addedIn) }))
      .orderBy(failureRecords.position);
  });
}
