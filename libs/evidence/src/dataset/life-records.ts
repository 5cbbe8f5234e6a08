import { ageUnit, assumesHours, convert, noRowsMatch, readLifeTable } from '@motorlife/ingest';
import type { Table } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';

const LONGEST_SERIAL = 500;

export function timeConverter(file: string, unit: string, target: string): (time: number) => number {
  const [from, to] = [ageUnit(unit), ageUnit(target)];
  if (Number.isNaN(convert(1, from, to))) throw refusal('dataset_unit_differs', { file, unit, dataset_unit: target });
  return (time) => convert(time, from, to);
}

export function checkSerial(file: string, serial: string | null): void {
  if ((serial?.length ?? 0) > LONGEST_SERIAL) throw refusal('serial_too_long', { file, limit: LONGEST_SERIAL });
}

/** A life table's rows, in the dataset's time unit. */
export async function lifeRecordsOf(
  table: Table,
  asked: { readonly timeUnit: string | null; readonly datasetUnit: string | null },
  onBytes?: (piece: Uint8Array) => void,
) {
  const { file, settings } = table;
  const assumed = asked.datasetUnit !== 'h' && assumesHours(table) ? asked.datasetUnit : null;
  const set = await readLifeTable(assumed ? { ...table, settings: { ...settings, time_unit: assumed } } : table, {
    onBytes,
    attributes: true,
  });
  if (set.records.length === 0 && settings.where.length > 0) throw noRowsMatch(table);
  const timeUnit = asked.timeUnit ?? set.timeUnit;
  const scale = timeConverter(file, set.timeUnit, timeUnit);
  const records = set.records.map((record) => {
    const { motor, time, status, start, count, mode, temperature, line, attributes } = record;
    checkSerial(file, motor);
    const others = attributes && Object.keys(attributes).length > 0 ? attributes : null;
    return {
      motorSerial: motor,
      time: scale(time),
      status,
      start: start && scale(start),
      count,
      mode,
      temperature,
      line,
      attributes: others,
      isRemoved: record.isRemoved === true,
    };
  });
  return { records, timeUnit, set, assumed };
}
