import type { RecordSet } from '@motorlife/domain';
import { withShortPaths } from '../inputs/names.ts';
import { isNamedAsCopy } from '../motor-files/name-marks.ts';
import { compareTables, deadOnArrival } from './compare-tables.ts';
import { originalFirst, type Likeness } from './likeness.ts';
import { labelsIn, rowKeyOf, tableKeyOf, unitsIn } from './row-keys.ts';

/** A life table that has been read. */
export interface ReadTable {
  readonly path: string;
  readonly set: RecordSet;
}

/** This many of a table's rows are looked for in the others. */
const PROBES = 256;
/** A row that more tables hold than this is commonplace, and is not followed into the rest. */
const MOST_HOLDERS = 16;
/** A table is compared in full with this many, so that the work grows with the rows and not with the pairs of tables. */
const MOST_COMPARED = 3;

/** The keys of rows spread over the table, and of all its rows together: as they are, and rounded. */
function probesOf(set: RecordSet): { rows: number[]; whole: number; rounded: number } {
  const { records } = set;
  const keyOf = rowKeyOf(set, []);
  const count = Math.min(PROBES, records.length);
  const spread = Array.from({ length: count }, (_, index) => {
    return keyOf(records[Math.round((index * (records.length - 1)) / Math.max(1, count - 1))]!);
  });
  return { rows: [...new Set(spread)], whole: tableKeyOf(set), rounded: tableKeyOf(set, Math.round) };
}

/** For each table, the positions of the earlier ones that hold any of its probes, those with the most first. */
function likeliestHolders(sets: readonly RecordSet[]): number[][] {
  const probes = sets.map(probesOf);
  const holders = new Map<number, number[]>(
    probes.flatMap(({ rows, whole, rounded }) => [...rows, whole, rounded].map((key) => [key, []])),
  );
  const noteHolder = (key: number, index: number): void => {
    const found = holders.get(key);
    if (found && found.length < MOST_HOLDERS && found.at(-1) !== index) found.push(index);
  };
  for (const [index, set] of sets.entries()) {
    const keyOf = rowKeyOf(set, []);
    for (const record of set.records) noteHolder(keyOf(record), index);
    noteHolder(probes[index]!.whole, index);
    noteHolder(probes[index]!.rounded, index);
  }
  return probes.map(({ rows, whole, rounded }, index) => {
    const scores = new Map<number, number>();
    for (const key of [...rows, whole, rounded]) {
      const earlier = holders.get(key)!.filter((holder) => holder < index);
      for (const holder of earlier) scores.set(holder, (scores.get(holder) ?? 0) + (key === whole ? PROBES : 1));
    }
    return [...scores.keys()].sort((a, b) => scores.get(b)! - scores.get(a)!);
  });
}

/** The tables whose rows are, or may be, in another. Of several versions, the one with the most units and labels is kept. */
export function findTableCopies<Table extends ReadTable>(tables: readonly Table[]): Likeness<Table>[] {
  if (tables.length < 2) return [];
  const ordered = withShortPaths(tables, ({ path }) => path)
    .map(({ file, path }) => ({
      table: file,
      path,
      units: unitsIn(file.set) + deadOnArrival(file.set),
      labels: labelsIn(file.set).length,
    }))
    .sort((a, b) => b.units - a.units || b.labels - a.labels || originalFirst(a.path, b.path));
  const holders = likeliestHolders(ordered.map(({ table }) => table.set));
  const copies = new Set<number>();
  const found: Likeness<Table>[] = [];
  for (const [index, { table, path }] of ordered.entries()) {
    const originals = holders[index]!.filter((holder) => !copies.has(holder)).slice(0, MOST_COMPARED);
    const compared = originals.map((holder) => {
      const { table: other, path: otherPath } = ordered[holder]!;
      return { other, likeness: compareTables(table.set, other.set, isNamedAsCopy(path, otherPath)) };
    });
    const original = compared.find(({ likeness }) => likeness === 'same' || likeness === 'within');
    if (original) {
      copies.add(index);
      found.push({ kind: 'copy', file: table, other: original.other });
      continue;
    }
    const alike = compared.filter(({ likeness }) => likeness !== 'distinct');
    found.push(...alike.map(({ other }) => ({ kind: 'doubtful' as const, file: table, other })));
  }
  return found;
}
