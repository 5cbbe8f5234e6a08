import { groupBy } from '@motorlife/domain';
import { isSameName, type NewRecord } from '@motorlife/evidence';
import { nameKeyOf, outlineLog, type LogOutline } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import { differInUnits } from './cell-units.ts';
import { compareEvents, compareRecords, sharesRows, withRecords, type Parsed } from './compare-rows.ts';
import { isGrowth, pairKey, type Compared, type Growth, type Likeness } from './likeness.ts';
import { LogComparer } from './log-comparer.ts';
import { findPrefixes, prefixKey } from './prefixes.ts';
import { completed, differingKeys } from './reading-settings.ts';
import { unlessUnreadable } from './tried.ts';

/** A table is compared in full with this many of those that share most ages with it, and with its namesakes. */
const MOST_COMPARED = 8;

type BytesOf = (fresh: Compared, other: Compared) => Growth | null;
type Found = [other: Compared, likeness: Likeness];

/** A task: the outline of a log that release 0.1.0 imported. */
export const outlineStored = (
  { file, reading }: Pick<Compared, 'file' | 'reading'>,
  { store, options }: Tools,
): Promise<LogOutline | null> => unlessUnreadable(outlineLog({ source: store.source(file), reading }, options));

/** Files with bytes in common whose rows do not agree likewise have been read in two ways. */
function checkedAgainstBytes(likeness: Likeness, bytes: Growth | null): Likeness {
  const agrees = bytes === null || likeness.rows === bytes || likeness.rows === 'same';
  return agrees ? likeness : { rows: bytes, isReadOtherwise: true };
}

/** For each age in the fresh tables, the tables that have it. */
function holdersOfAges(fresh: readonly Parsed<NewRecord>[], all: readonly Parsed<NewRecord>[]) {
  const holders = new Map<number, Parsed<NewRecord>[]>();
  for (const { rows } of fresh) for (const { time } of rows) holders.set(Math.fround(time), []);
  for (const table of all) {
    for (const { time } of table.rows) {
      const tables = holders.get(Math.fround(time));
      if (tables && tables.at(-1) !== table) tables.push(table);
    }
  }
  return holders;
}

class TableComparer {
  private readonly tables: ReadonlyMap<string, Parsed<NewRecord>>;
  private readonly holders: ReturnType<typeof holdersOfAges>;

  constructor(
    fresh: readonly Compared[],
    imported: readonly Compared[],
    private readonly bytesOf: BytesOf,
  ) {
    const freshTables = fresh.filter(({ kind }) => kind === 'life').map(withRecords);
    const all = [...imported.filter(({ kind }) => kind === 'life').map(withRecords), ...freshTables];
    this.tables = new Map(all.map((table) => [table.key, table]));
    this.holders = holdersOfAges(freshTables, all);
  }

  compare(file: Compared, others: readonly Compared[]): Found[] {
    const fresh = this.tables.get(file.key)!;
    const found = this.likeliest(fresh, others).map((other): Found => {
      const bytes = this.bytesOf(fresh, other);
      const isReadAlike = differingKeys(fresh.reading, other.reading).length === 0;
      return [other, checkedAgainstBytes(compareRecords(fresh, other, isReadAlike ? bytes : null), bytes)];
    });
    const grownFrom = found.find(
      ([other, { rows }]) => rows === 'longer' && isSameName(other.file.name, file.file.name),
    );
    if (!grownFrom) return found;
    // What its earlier rows share with other tables was settled when they came.
    const added = { ...fresh, rows: fresh.rows.slice(this.tables.get(grownFrom[0].key)!.rows.length) };
    return found.map(([other, likeness]) => {
      const isSettled = likeness.rows === 'shared' && !sharesRows(added, this.tables.get(other.key)!);
      return [other, isSettled ? { ...likeness, rows: null } : likeness];
    });
  }

  private likeliest(fresh: Parsed<NewRecord>, others: readonly Compared[]): Parsed<NewRecord>[] {
    const shared = new Map<Parsed<NewRecord>, number>();
    for (const age of new Set(fresh.rows.map(({ time }) => Math.fround(time)))) {
      for (const table of this.holders.get(age)!) shared.set(table, (shared.get(table) ?? 0) + 1);
    }
    const shareOf = (table: Parsed<NewRecord>) => shared.get(table)! / Math.min(table.rows.length, fresh.rows.length);
    const tables = others.map(({ key }) => this.tables.get(key)!);
    const sharing = tables.filter((table) => shared.has(table)).sort((a, b) => shareOf(b) - shareOf(a));
    const name = nameKeyOf(fresh.file.name);
    const isKin = (table: Compared) => nameKeyOf(table.file.name) === name || this.bytesOf(fresh, table) !== null;
    return [...new Set([...tables.filter(isKin), ...sharing.slice(0, MOST_COMPARED)])];
  }
}

/**
 * A task: what each fresh file has in common with the dataset's files, and with the fresh ones before it. Pairs with
 * nothing in common are mostly left out. The keys are `pairKey`s.
 */
export async function compareFiles(
  asked: { fresh: readonly Compared[]; imported: readonly Compared[] },
  tools: Tools,
): Promise<Map<string, Likeness>> {
  const { fresh } = asked;
  const imported = asked.imported.map((file) => ({ ...file, reading: completed(file.reading) }));
  const filesOf = (all: readonly Compared[]) => all.map(({ file }) => file);
  const prefixes = await findPrefixes(filesOf(fresh), filesOf(imported), tools.store);
  const bytesOf: BytesOf = ({ file: { id } }, { file: other }) => {
    if (id === other.id) return 'same';
    if (prefixes.has(prefixKey(other.id, id))) return 'longer';
    return prefixes.has(prefixKey(id, other.id)) ? 'shorter' : null;
  };
  const tables = new TableComparer(fresh, imported, bytesOf);
  const logs = new LogComparer(fresh, imported, tools);

  async function compareTable(file: Compared, others: readonly Compared[]): Promise<Found[]> {
    const found: Found[] = [];
    for (const [other, likeness] of tables.compare(file, others)) {
      const isKeptOut = likeness.rows === 'same' || likeness.rows === 'shorter';
      const isReadOtherwise = isKeptOut && (await differInUnits(file, other, tools));
      found.push([other, isReadOtherwise ? { ...likeness, isReadOtherwise } : likeness]);
    }
    return found;
  }

  async function likenessesOf(file: Compared, others: readonly Compared[]): Promise<Found[]> {
    if (file.kind === 'life') return compareTable(file, others);
    const found: Found[] = [];
    for (const other of others) {
      const bytes = bytesOf(file, other);
      const likeness =
        file.kind === 'log'
          ? await logs.compare(file, other, bytes)
          : checkedAgainstBytes(compareEvents(file, other, bytes), bytes);
      if (likeness) found.push([other, likeness]);
    }
    return found;
  }

  const likenesses = new Map<string, Likeness>();
  for (const [index, file] of fresh.entries()) {
    const others = groupBy([...imported, ...fresh.slice(0, index)], ({ kind }) => kind === file.kind);
    for (const [other, likeness] of await likenessesOf(file, others.get(true) ?? []))
      likenesses.set(pairKey(file.key, other.key), likeness);
    for (const other of others.get(false) ?? []) {
      const rows = bytesOf(file, other);
      if (isGrowth(rows)) likenesses.set(pairKey(file.key, other.key), { rows, isReadOtherwise: true });
    }
  }
  return likenesses;
}
