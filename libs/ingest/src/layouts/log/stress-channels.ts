import type { StressColumn, StressSource } from '@motorlife/domain';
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

/** A column of words that is a stress. */
export interface PlannedFactor {
  /** As the settings spell it. */
  readonly column: string;
  readonly index: number;
  /** Whose it is, in a log of motors side by side. */
  readonly motor?: string;
}

/** The factors that the log has. A sensor that has rows of its own holds numbers, and is none. */
export function factorsIn(table: Table, stresses: readonly StressColumn[]): { name: string; column: Column }[] {
  return stresses.flatMap((stress) => {
    const column = stress.takes === 'names' ? columnOf(table, stress) : undefined;
    return column && column.index < table.layout.names.length ? [{ name: stress.name, column }] : [];
  });
}
