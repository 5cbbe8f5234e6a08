import type { LifeRecord, RecordSet } from '@motorlife/domain';
import { message, refusal } from '@motorlife/messages';
import { asBuffer } from '../bytes/source.ts';
import type { Tap } from '../bytes/text.ts';
import { unusedHeaders } from '../columns/column.ts';
import type { Column } from '../columns/column.ts';
import { isNamed } from '../columns/heading.ts';
import { filtersOf, groupColumn } from '../columns/selection.ts';
import { cutRowWarnings } from '../layout/cut-row-warnings.ts';
import { isTotals } from '../layout/row-kinds.ts';
import type { Row } from '../layout/rows.ts';
import { checkWidth, strayKind } from '../layout/stray-rows.ts';
import { LIMITS } from '../limits.ts';
import { eachRow, hashing } from '../table.ts';
import type { Table } from '../table.ts';
import { roughQuantity } from '../values/numbers.ts';
import { meansRemoved } from '../values/statuses.ts';
import { cleanName } from '../values/text.ts';
import { ageUnit, convert, unit } from '../values/units.ts';
import { watchEndedUnits } from './ended-units.ts';
import { isLegend } from './legend.ts';
import { ageWarnings, columnsRead, findLifeColumns, lifeColumnUses } from './life-columns.ts';
import { numberReader } from './number-reader.ts';
import { watchRivals } from './rivals.ts';
import { rowReader } from './row-reader.ts';
import { RowSelection } from './row-selection.ts';
import { checkLegendSeen, valuesOf } from './status-reader.ts';
import { checkFailuresCounted } from './survivor-counts.ts';
import { ZeroAges } from './zero-ages.ts';

/** Counts the lines first, so that a table past the limit is refused before its records take any memory. */
async function checkLength({ file, text, layout }: Table): Promise<void> {
  if (layout.whole) return;
  let size = 0;
  for await (const piece of text.open()) if ((size += piece.length) >= 2 * LIMITS.lifeRecords) break;
  // A row takes two bytes at least.
  if (size < 2 * LIMITS.lifeRecords) return;
  let lines = 0;
  for await (const piece of text.open()) {
    const bytes = asBuffer(piece);
    const lineEnd = bytes.includes(10) ? 10 : 13;
    for (let at = 0; at < bytes.length; at++) if (bytes[at] === lineEnd) lines++;
    if (lines - layout.firstLine >= LIMITS.lifeRecords) {
      throw refusal('too_many_records', { file, limit: LIMITS.lifeRecords });
    }
  }
}

const STARTS_AS_NUMBER = /^\d/;

export interface LifeTableOptions {
  readonly onBytes?: Tap | undefined;
  /** Whether each record keeps the cells of the columns that have no role. */
  readonly attributes?: boolean | undefined;
}

/** Reads a life table whole. */
export async function readLifeTable(table: Table, { onBytes, attributes }: LifeTableOptions = {}): Promise<RecordSet> {
  await checkLength(table);
  const { file, layout, settings } = table;
  const found = findLifeColumns(table);
  const [filters, by] = [filtersOf(table), groupColumn(table)];
  const warnings = ageWarnings(table, found);
  const records: LifeRecord[] = [];
  const origin = { name: file, sha256: '' };
  const zeroAges = new ZeroAges();
  const totals: number[] = [];

  const name = ({ cells, line }: Row, column: Column | undefined): string | null => {
    const cell = column && cells[column.index];
    if (!cell) return null;
    if (cell.includes('\ufffd')) throw refusal('wrong_encoding', { file, line, encoding: table.text.encoding });
    return cleanName(cell);
  };
  const readTemperature =
    found.temperature && (await numberReader(table, found.temperature, found.temperatureUnit, []));
  const celsius = unit('°C');
  const read = new Set(columnsRead(found));
  const others = table.all.filter((column) => !read.has(column));
  const attributesOf = ({ cells }: Row) =>
    Object.fromEntries(
      others.flatMap(({ header, index }) => (cells[index] ? [[header, cleanName(cells[index])]] : [])),
    );
  const removals = new Map<string, boolean>();
  const removalColumns = new Set(
    [found.suspensions, ...found.leavers].filter((one) => one && isNamed(one, 'removals')),
  );
  const isRemoved = ({ cells }: Row, column = found.suspensions): boolean => {
    if (removalColumns.has(column) && !found.status) return (roughQuantity(cells[column!.index] ?? '')?.value ?? 0) > 0;
    const word = (found.status && cells[found.status.index]) ?? '';
    if (!removals.has(word)) removals.set(word, meansRemoved(word));
    return removals.get(word)!;
  };
  let hasFailedRow = false;
  const ended = watchEndedUnits(table, found);
  const readRow = await rowReader(table, found, warnings, (row, time, status, start, count, countedIn) => {
    hasFailedRow ||= status === 'failed';
    if (count === 0) return;
    if (status === 'suspended') ended.seeSuspension(row);
    const motor = name(row, found.motor);
    const mode = status === 'suspended' ? null : name(row, found.mode);
    const group = name(row, by);
    if (time === 0 && status === 'suspended') return zeroAges.addSuspended(row.line);
    if (time === 0) return zeroAges.addFailed({ line: row.line, motor, units: count, mode, group });
    const degrees = readTemperature?.(row.cells[found.temperature!.index] ?? '', row.line) ?? null;
    const record: LifeRecord = {
      motor,
      time,
      status,
      start,
      count,
      mode,
      temperature: degrees === null ? null : convert(degrees, found.temperatureUnit, celsius),
      group,
      origin,
      line: row.line,
      reading: null,
      ...(status === 'suspended' && isRemoved(row, countedIn) && { isRemoved: true }),
    };
    records.push(attributes ? { ...record, attributes: attributesOf(row) } : record);
  });

  const used = [...read, by, ...filters.map(({ column }) => column)];
  const rivals = watchRivals(table, found);
  const selection = new RowSelection(file, filters);
  const ages = (found.time ?? found.failures)!.index;
  const { tap, digest } = hashing(onBytes);
  let kept = 0;
  await eachRow(
    table,
    (row, tail) => {
      const { cells } = row;
      const surelyData =
        STARTS_AS_NUMBER.test(cells[ages] ?? '') &&
        (ages === 0 || (found.status && cells[found.status.index] && cells.length >= layout.names.length));
      if (!surelyData && isLegend(cells)) return checkLegendSeen(table, found.status, row);
      const stray = surelyData ? null : isTotals(cells, 'statistics') ? 'totals' : strayKind(file, layout, row);
      if (stray === 'totals') totals.push(row.line);
      if (stray !== null) return;
      checkWidth(file, layout, row);
      if (tail) warnings.push(...cutRowWarnings(table, row, tail, used));
      if (!selection.keeps(row)) return;
      kept++;
      rivals.see(cells);
      readRow(row);
    },
    tap,
  );
  origin.sha256 = digest();

  if (kept === 0 && filters.length === 0) throw refusal('no_data', { file });
  warnings.push(...selection.finish());
  ended.finish(records);
  if (hasFailedRow) checkFailuresCounted(file, found, records);
  if (kept > 0 && rivals.finish(records)) warnings.push(message('all_failed_assumed', { file }));
  const failedValue = valuesOf(settings.failed_value).join('", "');
  if (failedValue !== '' && found.status && records.every(({ status }) => status === 'suspended')) {
    warnings.push(message('failed_value_absent', { file, column: found.status.header, value: failedValue }));
  }
  const timeUnit = found.timeUnit.symbol;
  if (settings.time_unit !== undefined && ageUnit(settings.time_unit).symbol !== timeUnit) {
    warnings.push(message('time_unit_ignored', { file, unit: timeUnit }));
  }
  if (totals[0]) warnings.push(message('rows_skipped', { file, line: totals[0], rows: totals.length }));
  const columns = lifeColumnUses(found);
  return {
    records,
    timeUnit,
    inputs: [{ ...origin, kind: 'life', columns, unused_columns: unusedHeaders(table, used) }],
    warnings: [...warnings, ...zeroAges.warnings(file)],
  };
}
