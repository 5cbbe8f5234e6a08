import { stressColumnsOf } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { headersOf, type Column, type Table } from '../../../columns/column.ts';
import { contest, type Contest, type Weigh } from '../../../columns/contest.ts';
import { columnsOfStress, isTemperatureRole, stressIn, type FoundStress } from '../../../columns/stress-columns.ts';

/** A stress may be the test's temperature too. Whoever has named the one that matters is not asked about the others. */
export function temperatureContest(table: Table, weigh: Weigh): Contest {
  const { reserved = [] } = table;
  const found = contest({ ...table, reserved: [] }, 'temperature', weigh);
  const isAnyStress = [found.winner, ...found.rivals].some((column) => column && reserved.includes(column));
  const isRoleAsked = stressColumnsOf(table.settings).some(
    (stress) => isTemperatureRole(stress.name) && columnsOfStress(table, stress).length !== 1,
  );
  if (isAnyStress && !isRoleAsked) return { ...found, rivals: [] };
  return { ...found, rivals: found.rivals.filter((rival) => !reserved.includes(rival)) };
}

/** The column of each stress. A life table must have them all. */
export function findStresses(table: Table, temperature: Column | undefined): FoundStress[] {
  const { file, columns, settings } = table;
  return stressColumnsOf(settings).map((stress) => {
    const { name } = stress;
    const found = columnsOfStress(table, stress);
    if (found.length === 1) return stressIn(table, stress, found[0]!);
    if (temperature && isTemperatureRole(name)) return stressIn(table, stress, temperature);
    if (found.length > 1) throw refusal('ambiguous_name', { file, name, columns: headersOf(found) });
    throw refusal('stress_column_not_found', { file, name, columns: headersOf(columns) });
  });
}
