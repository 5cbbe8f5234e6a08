import type { LifeRecord, RecordSet } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import { timeUnitSetting } from '../../columns/ages.ts';
import { cellOf, unusedHeaders, type Column, type Table } from '../../columns/column.ts';
import { filtersOf, groupColumn } from '../../columns/selection.ts';
import { levelUnitsOf } from '../../columns/stress-columns.ts';
import type { CutTest } from '../../reader/reader.ts';
import { hashing, type Tap } from '../../reader/source.ts';
import type { Row } from '../../rows/layout.ts';
import { LIMITS } from '../../rows/limits.ts';
import { checkWidth, isTotals, strayKind } from '../../rows/row-kinds.ts';
import { isValue } from '../../values/is-value.ts';
import { statusWord } from '../../values/statuses.ts';
import { excerpt } from '../../values/text.ts';
import { watchEndedUnits } from './records/ended-units.ts';
import { withEntries } from './records/entry-reader.ts';
import { recordList } from './records/record-list.ts';
import { watchRivals } from './records/rivals.ts';
import { rowReader } from './records/row-reader.ts';
import { RowSelection } from './records/row-selection.ts';
import { ageWarnings, columnsRead, lifeColumnUses } from './roles/column-uses.ts';
import { findLifeColumns, type LifeColumns } from './roles/life-columns.ts';
import { checkFailuresCounted } from './roles/survivor-counts.ts';
import { isLegend } from './status/legend.ts';
import { checkLegendSeen, valuesOf } from './status/status-reader.ts';

/** Warns of a last row that looks cut. It is kept, since a row typed by hand looks the same and is a motor. */
function cutRowWarnings(
  { file, layout }: Table,
  { cells, line }: Row,
  looksCut: CutTest,
  used: readonly (Column | undefined)[],
): Message[] {
  const last = cells.length - 1;
  const cell = cells[last]!;
  if (!used.some((column) => column?.index === last) || statusWord(cell)) return [];
  // A suspension has no mode, so an empty cell among words is no sign of a cut.
  const holdsValues = layout.sample.some((row) => isValue(row.cells[last] ?? ''));
  if (cell === '' && !holdsValues) return [];
  const read = holdsValues ? { values: [last], names: [] } : { values: [], names: [last] };
  return looksCut(read) ? [message('cut_line', { file, line, rows: 1, kept: excerpt(cell) })] : [];
}

interface LifeTableOptions {
  readonly onBytes?: Tap | undefined;
  /** Whether each record keeps the cells of the columns that have no role. */
  readonly attributes?: boolean | undefined;
}

const STARTS_AS_NUMBER = /^\d/;

/** A quick test that spares nearly every row the slower ones for legends, totals and repeated headers. */
function isSurelyData(row: Row, { time, failures, status }: LifeColumns, width: number): boolean {
  const ages = (time ?? failures)!;
  if (!STARTS_AS_NUMBER.test(cellOf(row, ages))) return false;
  return ages.index === 0 || (status !== undefined && cellOf(row, status) !== '' && row.cells.length >= width);
}

/** Warns of the settings that had no effect on the table. */
function settingWarnings(table: Table, { status, timeUnit }: LifeColumns, records: readonly LifeRecord[]): Message[] {
  const { file, settings } = table;
  const warnings: Message[] = [];
  const failedValue = valuesOf(settings.failed_value).join('", "');
  if (failedValue !== '' && status && records.every((record) => record.status === 'suspended')) {
    warnings.push(message('failed_value_absent', { file, column: status.header, value: failedValue }));
  }
  if ((timeUnitSetting(table) ?? timeUnit).symbol !== timeUnit.symbol) {
    warnings.push(message('time_unit_ignored', { file, unit: timeUnit.symbol }));
  }
  return warnings;
}

/** Reads a life table whole. One that passes the limit is refused before its records take any memory. */
export async function readLifeTable(table: Table, options: LifeTableOptions = {}): Promise<RecordSet> {
  const { file, layout, reader } = table;
  if (!layout.whole && (await reader.hasRowsAtLeast(LIMITS.lifeRecords))) {
    throw refusal('too_many_records', { file, limit: LIMITS.lifeRecords });
  }
  const found = findLifeColumns(table);
  const filters = filtersOf(table);
  const used = [...columnsRead(found), groupColumn(table), ...filters.map(({ column }) => column)];
  const warnings = ageWarnings(table, found);
  const { records, zeroAges, origin, add } = await recordList(table, found, options.attributes ?? false, warnings);
  const entries = await withEntries(table, found, warnings, add);
  const endedUnits = watchEndedUnits(table, found);
  let hasFailedRow = false;
  const readRow = await rowReader(table, found, warnings, (row, time, status, start, count, countedIn) => {
    hasFailedRow ||= status === 'failed';
    if (count === 0) return;
    if (status === 'suspended') endedUnits.seeSuspension(row);
    entries.add(row, time, status, start, count, countedIn);
  });

  const rivals = watchRivals(table, found);
  const selection = new RowSelection(file, filters);
  const totalsLines: number[] = [];
  let keptRows = 0;
  const { tap, digest } = hashing(options.onBytes);
  await reader.eachRow((row, looksCut) => {
    if (!isSurelyData(row, found, layout.names.length)) {
      if (isLegend(row.cells)) return checkLegendSeen(table, found.status, row);
      const stray = isTotals(row.cells, 'statistics') ? 'totals' : strayKind(file, layout, row);
      if (stray === 'totals') totalsLines.push(row.line);
      if (stray !== null) return;
    }
    checkWidth(file, layout, row);
    if (looksCut) warnings.push(...cutRowWarnings(table, row, looksCut, used));
    if (!selection.keeps(row)) return;
    keptRows++;
    rivals.see(row);
    readRow(row);
  }, tap);
  origin.sha256 = digest();

  if (keptRows === 0 && filters.length === 0) throw refusal('no_data', { file });
  warnings.push(...selection.finish(), ...entries.finish());
  endedUnits.finish(records);
  if (hasFailedRow) checkFailuresCounted(file, found, records);
  if (keptRows > 0) warnings.push(...rivals.finish(records));
  warnings.push(...settingWarnings(table, found, records));
  if (totalsLines[0]) warnings.push(message('rows_skipped', { file, line: totalsLines[0], rows: totalsLines.length }));
  return {
    records,
    timeUnit: found.timeUnit.symbol,
    inputs: [{ ...origin, kind: 'life', columns: lifeColumnUses(found), unused_columns: unusedHeaders(table, used) }],
    warnings: [...warnings, ...zeroAges.warnings(file)],
    ...(found.stresses.length > 0 && { levelUnits: levelUnitsOf(found.stresses) }),
  };
}
