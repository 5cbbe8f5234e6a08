import type { ChangedRecord } from '@motorlife/evidence';
import { refusal, type Message } from '@motorlife/messages';
import { and, count, eq } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { insertRow, selectRow } from '../../platform/database/rows.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedReason } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { imports, type ImportRow } from '../../schema/imports.ts';
import { failureRecords } from '../../schema/records.ts';
import { openDataset, raiseVersion, type Tallies } from '../datasets/change-dataset.ts';
import { attachLog } from '../motors/test-runs.ts';
import { insertRecords } from '../records/bulk.ts';
import { insertEvents } from '../records/events.ts';
import { validIn } from '../records/validity.ts';
import { carryOver, planCarryOver, type EarlierTable } from './carry-over.ts';
import { isActive } from './kinship.ts';
import type { Decision } from './overlap.ts';
import type { ReadFile } from './read-file.ts';

/** What the dataset loses with these imports. */
async function lossOf({ sql }: Writing, dataset: DatasetRow, retired: readonly ImportRow[]) {
  const loss = { recordsRemoved: 0, logsRemoved: 0, eventsChanged: 0 } satisfies Tallies;
  for (const { kind, addedIn, recordCount } of retired) {
    if (kind === 'log') loss.logsRemoved++;
    else if (kind === 'events') loss.eventsChanged += recordCount;
    else {
      const isOfFile = and(validIn(failureRecords, dataset), eq(failureRecords.addedIn, addedIn));
      const [valid] = await sql.select({ count: count() }).from(failureRecords).where(isOfFile);
      loss.recordsRemoved += valid!.count;
    }
  }
  return loss;
}

/** Also marks `old` itself, which the job's later files are compared with. */
async function retire({ sql }: Writing, old: ImportRow, retiredIn: number, retirement: ImportRow['retirement']) {
  await sql.update(imports).set({ retiredIn, retirement }).where(eq(imports.id, old.id));
  const before = { ...old };
  Object.assign(old, { retiredIn, retirement });
  return changed('import', before, old);
}

function earlierTables({ superseded, replaced, revived }: Decision): EarlierTable[] {
  return [
    ...superseded.map((file) => ({ file, fate: 'superseded' as const })),
    ...replaced.map((file) => ({ file, fate: 'replaced' as const })),
    ...(revived ? [{ file: revived, fate: 'removed' as const }] : []),
  ];
}

/** Stores one file as the next version of a locked dataset, with what people did to its earlier versions' rows. */
export async function storeImport(
  writing: Writing,
  before: DatasetRow,
  read: ReadFile,
  decision: Decision,
  onProgress: (share: number) => void,
): Promise<{ dataset: DatasetRow; stored: ImportRow; losses: readonly Message[] }> {
  const { file, kind, reading, columns, log, records, events } = read;
  const { superseded, replaced } = decision;
  const timeUnit = before.timeUnit ?? read.timeUnit;
  // Records may have been entered while the file was read, and have settled the unit.
  if (read.timeUnit !== null && read.timeUnit !== timeUnit) {
    throw refusal('dataset_unit_differs', { file: file.name, unit: read.timeUnit, dataset_unit: timeUnit! });
  }
  const retired = [...superseded, ...replaced];
  const outgrown = await lossOf(writing, before, superseded);
  const dropped = await lossOf(writing, before, replaced);

  // The rows come first, since the earlier ones are looked for among them.
  const table = { datasetId: before.id, addedIn: before.version + 1, kind, name: file.name };
  const addedRecords = records && (await insertRecords(writing, before.id, table.addedIn, records, onProgress));
  const addedEvents = events && (await insertEvents(writing, before.id, table.addedIn, events, null));
  const plan = await planCarryOver(writing.sql, earlierTables(decision), table);

  const excluded = plan.histories.filter((revisions) => revisions.at(-1)!.isExcluded).length;
  const counted = records ? records.count - excluded : 0;
  // The rows of a table that grew are still there, so its history shows only the new ones.
  const kept = Math.min(outgrown.recordsRemoved, counted);
  const tallies = {
    recordsAdded: counted - kept,
    recordsRemoved: outgrown.recordsRemoved + dropped.recordsRemoved - kept,
    logsAdded: Number(kind === 'log'),
    logsRemoved: outgrown.logsRemoved + dropped.logsRemoved,
    eventsChanged: Math.max(outgrown.eventsChanged + dropped.eventsChanged, events?.length ?? 0),
  };
  const { dataset, version, entry } = await raiseVersion(writing, before, tallies, timeUnit);

  const stored = await insertRow(writing.sql, imports, {
    ...table,
    fileId: file.id,
    size: file.size,
    reading,
    columns,
    unusedColumns: read.unusedColumns ?? null,
    // Kept with the import, so that each fit which rests on it tells of them.
    warnings: [...read.warnings, ...plan.warnings],
    log,
    outline: read.outline ?? null,
    carried: plan.carried.length > 0 ? plan.carried : null,
    recordCount: records?.count ?? events?.length ?? 0,
  });
  const entries: ChangedRecord[] = [changed('import', null, stored), entry];
  for (const old of retired)
    entries.push(await retire(writing, old, version, replaced.includes(old) ? 'replaced' : 'superseded'));
  writing.log('import.add', log ? entries.concat(await attachLog(writing, dataset, stored.id, log.motors)) : entries);
  if (addedRecords) writing.log('failure_record.import', addedRecords);
  if (addedEvents) writing.log('motor_event.import', addedEvents);
  await carryOver(writing, table, plan);
  return { dataset, stored, losses: plan.losses };
}

/** Takes a file out of its dataset's next version. Earlier fits keep it. */
export function removeImport(scope: Scope, id: string, why: string): Promise<ImportRow> {
  return scope.write(async (writing) => {
    const reason = checkedReason(why);
    const find = () => selectRow(writing.sql, imports, id);
    const found = await find();
    if (!found) throw refusalOf('id', 'not_found', { type: 'Import', id });
    const dataset = await openDataset(writing, found.datasetId, 'id');
    const old = (await find())!;
    if (!isActive(old)) return old;
    const { version, entry } = await raiseVersion(writing, dataset, await lossOf(writing, dataset, [old]));
    writing.log('import.remove', [await retire(writing, old, version, 'removed'), entry], reason);
    return old;
  });
}
