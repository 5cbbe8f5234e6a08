import { parseSettings, spellingKey, splitName } from '@motorlife/domain';
import { offeredColumn, openTable } from '@motorlife/ingest';
import type { Tools } from '../../platform/threads/task.ts';
import type { Compared } from './likeness.ts';
import { unlessUnreadable } from './tried.ts';

/** The unit of each numeric column whose cells are kept as text, by its name without that unit. */
async function unitsOfCells({ file, reading, columns }: Compared, { store }: Tools) {
  const table = await unlessUnreadable(openTable(store.source(file), parseSettings({ ...reading })));
  const withRoles = new Set(columns.flatMap(({ role, header }) => (role === 'stress' ? [] : header)));
  const kept = table?.columns.filter(({ header }) => !withRoles.has(header)) ?? [];
  const numeric = kept.map((column) => offeredColumn(table!, column)).filter(({ isNumeric }) => isNumeric);
  return new Map(numeric.map(({ name, unit }) => [spellingKey(splitName(name)?.stem ?? name), unit]));
}

/** Whether two tables give a column different units. Equal cells are then other levels of a stress. */
export async function differInUnits(fresh: Compared, other: Compared, tools: Tools): Promise<boolean> {
  const freshUnits = await unitsOfCells(fresh, tools);
  if (freshUnits.size === 0) return false;
  const otherUnits = await unitsOfCells(other, tools);
  // A copy that has lost its units says nothing new.
  return [...freshUnits].some(([name, unit]) => unit !== null && otherUnits.has(name) && otherUnits.get(name) !== unit);
}
