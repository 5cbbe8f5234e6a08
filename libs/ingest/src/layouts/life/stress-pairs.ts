import type { ColumnUse } from '@motorlife/domain';
import { InputError } from '@motorlife/messages';
import type { Table } from '../../columns/column.ts';
import { orRefusal } from '../../reader/reader.ts';
import { readLifeTable } from './life-table.ts';
import { lifeColumnUses } from './roles/column-uses.ts';
import { findLifeColumns } from './roles/life-columns.ts';

const rolesIn = (uses: readonly ColumnUse[]): string =>
  JSON.stringify(uses.filter(({ role }) => role !== 'stress').map(({ role, header }) => [role, header]));

/**
 * The values of `--column` under which a life table is read without its stresses as it is with them, for a server, which
 * reads it before any is named. Most tables need none.
 */
export async function stressPairs(table: Table): Promise<string[]> {
  const found = await orRefusal(() => findLifeColumns(table));
  if (found instanceof InputError || found.stresses.length === 0) return [];
  const unaware = { ...table, settings: { ...table.settings, stress: undefined, modes: undefined } };
  const set = await orRefusal(() => readLifeTable(unaware));
  if (!(set instanceof InputError) && rolesIn(set.inputs[0]!.columns) === rolesIn(lifeColumnUses(found))) return [];
  return found.stresses.map(
    ({ column }) => `${column === found.temperature ? 'temperature' : 'stress'}=${column.header}`,
  );
}
