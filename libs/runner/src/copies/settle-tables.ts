import { groupBy, type Settings } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { withShortPaths } from '../inputs/names.ts';
import { originalNameOf, seriesOf } from '../motor-files/name-marks.ts';
import type { Likeness } from './likeness.ts';
import { labelsIn, levelsText, unitsIn } from './row-keys.ts';
import { repeatedSerials, serialOf } from './serials.ts';
import { findTableCopies, type ReadTable } from './table-copies.ts';

export const nameOfTable = ({ set }: ReadTable): string => set.inputs[0]!.name;

const namesEveryMotor = ({ set }: ReadTable): boolean =>
  labelsIn(set).includes('motor') && set.records.every((record) => serialOf(record) !== null);

/** Whether two similar tables repeat serials, in which case `repeated_serials` decides, motor by motor. */
function isLeftToSerials({ file, other }: Likeness<ReadTable>, { repeated_serials: rule, by }: Settings): boolean {
  if (!namesEveryMotor(file) || !namesEveryMotor(other)) return false;
  const records = [...file.set.records, ...other.set.records];
  const repeats = repeatedSerials(records, []);
  if (rule === 'distinct') return repeats.length > 0 && records.every(({ status }) => status === 'suspended');
  return repeats.length > 0 && by === undefined;
}

/** A failure's age may be corrected by this share from one week's table to the next. */
const CORRECTION = 0.02;

const failureAges = ({ set }: ReadTable): number[] =>
  set.records.flatMap(({ status, time }) => (status === 'suspended' ? [] : time)).sort((a, b) => a - b);

/** Whether a table has survivors, and no failure that the other clearly lacks. */
function mayBeEarlierState(table: ReadTable, other: ReadTable): boolean {
  const ages = failureAges(table);
  const otherAges = failureAges(other);
  const hasSurvivors = ages.length < table.set.records.length;
  return hasSurvivors && ages.every((age, index) => Math.abs((otherAges[index] ?? 0) / age - 1) <= CORRECTION);
}

/** Tables of as many motors, whose paths differ only in a week or a date, and that may be a running test's weekly states. */
function weeklyStates(tables: readonly ReadTable[]): ReadTable[][] {
  const members = withShortPaths(tables, ({ path }) => path).flatMap(({ file, path }) =>
    seriesOf(path)
      .filter(({ kind }) => kind !== 'number' && kind !== 'word')
      .map(({ key }) => ({ table: file, key: `${unitsIn(file.set)} ${key}` })),
  );
  const allSeries = [...groupBy(members, ({ key }) => key).values()].map((series) => series.map(({ table }) => table));
  const goesOn = (table: ReadTable, before: ReadTable | undefined) =>
    before !== undefined && (mayBeEarlierState(before, table) || mayBeEarlierState(table, before));
  return allSeries.filter((series) => series.some((table, index) => goesOn(table, series[index - 1])));
}

/** Refuses tables that only their names connect. Without serials, two weeks' tables may have no row in common. */
function checkNamesakes(tables: readonly ReadTable[]): void {
  const filled = tables.filter(({ set }) => set.records.length > 0);
  const byName = groupBy(filled, ({ path }) => originalNameOf(path));
  for (const namesakes of [...byName.values(), ...weeklyStates(filled)]) {
    const [other, file] = namesakes.map(nameOfTable);
    if (file === undefined || other === undefined) continue;
    const areToldApart = namesakes.every(namesEveryMotor) || haveDistinctConditions(namesakes);
    if (!areToldApart) throw refusal('table_name_shared', { file, other });
  }
}

/** Whether no two of the tables have a temperature, levels and a value of `by` in common. */
function haveDistinctConditions(tables: readonly ReadTable[]): boolean {
  const values = tables.flatMap(({ set }) => [
    ...new Set(set.records.map((record) => `${record.temperature} ${levelsText(record, set)} ${record.group}`)),
  ]);
  return new Set(values).size === values.length;
}

/** The tables of one sample without their copies. It refuses tables that may or may not hold the same motors. */
export function withoutTableCopies(
  tables: readonly ReadTable[],
  settings: Settings,
): { tables: ReadTable[]; notes: Message[] } {
  const found = findTableCopies(tables);
  const names = ({ file, other }: Likeness<ReadTable>) => ({ file: nameOfTable(file), other: nameOfTable(other) });
  const copies = found.filter(({ kind }) => kind === 'copy');
  const leftOut = new Set(copies.map(({ file }) => file));
  const kept = tables.filter((table) => !leftOut.has(table));
  if (settings.similar_files !== 'distinct') {
    const doubt = found.find((likeness) => likeness.kind === 'doubtful' && !isLeftToSerials(likeness, settings));
    if (doubt) throw refusal('files_alike', names(doubt));
    checkNamesakes(kept);
  }
  return { tables: kept, notes: copies.map((copy) => message('copy_left_out', names(copy))) };
}
