import { type StressColumn, type StressSource } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { headersOf, type Column, type Table } from '../../columns/column.ts';
import { isTemperature } from '../../columns/sensors.ts';
import { columnsOfStress, isTemperatureRole, stressIn } from '../../columns/stress-columns.ts';
import { findUnit } from '../../values/units.ts';
import { windingColumns } from './channel-columns.ts';

/** A column of a log that gives a stress. */
export interface StressChannel {
  readonly column: Column;
  readonly stress: StressSource;
}

function columnOf(table: Table, stress: StressColumn): Column | undefined {
  const found = columnsOfStress(table, stress);
  if (found.length < 2) return found[0];
  throw refusal('ambiguous_name', { file: table.file, name: stress.name, columns: headersOf(found) });
}

function channelOf(table: Table, stress: StressColumn, column: Column): StressChannel {
  const { writtenIn, unit } = stressIn(table, stress, column);
  const seemsOne = writtenIn === null ? isTemperature(column) : findUnit(writtenIn)?.dimension === 'temperature';
  if (stress.takes !== 'temperature' && !seemsOne) {
    return { column, stress: { column: stress.name, isTemperature: false, writtenIn, unit } };
  }
  return { column, stress: { column: stress.name, isTemperature: true, writtenIn, unit: unit ?? '°C' } };
}

/**
 * The columns of the stresses that are numbers. One that the log lacks is left out, since a test run or the motor may
 * give it. Where no column is so named, `temperature` is the judged one: the hottest winding, in °C.
 */
export function stressChannels(table: Table, stresses: readonly StressColumn[]): StressChannel[] {
  const amounts = stresses.filter(({ takes }) => takes !== 'names');
  return amounts.flatMap((stress) => {
    const column = columnOf(table, stress);
    if (column) return [channelOf(table, stress, column)];
    if (!isTemperatureRole(stress.name)) return [];
    const judged = { column: stress.name, isTemperature: true, writtenIn: '°C', unit: '°C' };
    return windingColumns(table).winners.map((winding) => ({ column: winding, stress: judged }));
  });
}
