import { ageUnit, assumesHours, convert, noRowsMatch, readLifeTable, type Table } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';

const LONGEST_SERIAL = 500;

/** Converts a file's times to its dataset's unit. Refuses units that measure different things, as hours and km do. */
export function timeConverter(file: string, unit: string, target: string): (time: number) => number {
  const from = ageUnit(unit);
  const to = ageUnit(target);
  if (Number.isNaN(convert(1, from, to))) throw refusal('dataset_unit_differs', { file, unit, dataset_unit: target });
  return (time) => convert(time, from, to);
}

export function checkSerial(file: string, serial: string | null): void {
  if ((serial?.length ?? 0) > LONGEST_SERIAL) throw refusal('serial_too_long', { file, limit: LONGEST_SERIAL });
}

export interface TableUnits {
  /** The unit that the times are wanted in. Null keeps the table's own. */
  readonly timeUnit: string | null;
  /** The dataset's unit before this import. A table that names no unit is read in it. */
  readonly datasetUnit: string | null;
}

/** A life table's rows as a dataset stores them. `assumed` is the unit that was taken for a table that names none. */
export async function lifeRecordsOf(table: Table, units: TableUnits, onBytes?: (piece: Uint8Array) => void) {
  const { file, settings } = table;
  const assumed = units.datasetUnit !== 'h' && assumesHours(table) ? units.datasetUnit : null;
  const withUnit = assumed ? { ...table, settings: { ...settings, time_unit: assumed } } : table;
  const set = await readLifeTable(withUnit, { onBytes, attributes: true });
  if (set.records.length === 0 && settings.where.length > 0) throw noRowsMatch(table);
  const timeUnit = units.timeUnit ?? set.timeUnit;
  const convertTime = timeConverter(file, set.timeUnit, timeUnit);
  const records = set.records.map((record) => {
    const { motor, time, status, start, entry, count, mode, temperature, line, attributes } = record;
    checkSerial(file, motor);
    return {
      motorSerial: motor,
      time: convertTime(time),
      status,
      start: start && convertTime(start),
      entry: entry === undefined ? null : convertTime(entry),
      count,
      mode,
      temperature,
      line,
      attributes: attributes && Object.keys(attributes).length > 0 ? attributes : null,
      isRemoved: record.isRemoved === true,
    };
  });
  return { records, timeUnit, set, assumed };
}
