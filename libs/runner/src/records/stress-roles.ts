import { splitPair, stressSetsOf, type Settings } from '@motorlife/domain';
import { columnsNamed, orRefusal, stressPairs } from '@motorlife/ingest';
import { InputError } from '@motorlife/messages';
import type { Input } from '../inputs/find-inputs.ts';
import { sortTables } from './sort-inputs.ts';

/**
 * The setting `column` under which a server imports these life tables as a command reads them under its stresses.
 * Undefined if it needs no more than it has. One reading holds for all the files of an import, so logs among them add none.
 */
export async function columnsUnderStresses(
  inputs: readonly Input[],
  settings: Settings,
): Promise<string[] | undefined> {
  if (stressSetsOf(settings).length === 0) return undefined;
  const sorted = await orRefusal(() => sortTables(inputs, settings, {}));
  if (sorted instanceof InputError || sorted.logs.length > 0) return undefined;
  const pairs = new Set<string>();
  for (const { table } of sorted.tables) for (const pair of await stressPairs(table)) pairs.add(pair);
  const isInAll = (pair: string) =>
    sorted.tables.every(({ table }) => columnsNamed(table, splitPair(pair).value).length === 1);
  const further = [...pairs].filter((pair) => isInAll(pair) && !settings.column.includes(pair));
  return further.length === 0 ? undefined : [...settings.column, ...further];
}
