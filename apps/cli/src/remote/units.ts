import { timeUnitOfInput } from '@motorlife/analysis';
import { readTarget, targetsOf, type Settings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import type { Client } from './client.ts';

const IMPORTS = `query($id: ID!, $after: String) { dataset(id: $id) { timeUnit imports(after: $after) {
  nodes { name kind columns { role unit } } pageInfo { hasNextPage endCursor } } } }`;

interface DatasetImports {
  readonly timeUnit: string | null;
  readonly imports: {
    readonly nodes: { name: string; kind: string; columns: { role: string; unit: string | null }[] }[];
    readonly pageInfo: { hasNextPage: boolean; endCursor: string | null };
  };
}

function flagsWithoutUnit({ target, age, horizon, equivalent }: Settings): string[] {
  const hasBareTime = {
    '--target': targetsOf({ target }).some((text) => readTarget(text)!.unit === undefined),
    '--age': age.some((value) => value > 0),
    '--horizon': horizon.length > 0,
    '--equivalent': equivalent !== undefined,
  };
  return Object.entries(hasBareTime).flatMap(([flag, isBare]) => (isBare ? flag : []));
}

/**
 * `analyze` takes a bare time in the files' unit, and a server in the dataset's. If any file that the dataset holds is
 * in another unit, either could be meant.
 */
export async function checkUnits(client: Client, id: string, settings: Settings) {
  const flags = flagsWithoutUnit(settings);
  if (flags.length === 0) return;
  let after: string | null = null;
  do {
    const { timeUnit, imports }: DatasetImports = await client.ask<DatasetImports>(IMPORTS, { id, after });
    for (const { name, kind, columns } of imports.nodes) {
      const unit = timeUnitOfInput({ kind: kind.toLowerCase(), columns });
      if (kind !== 'EVENTS' && unit !== timeUnit)
        throw refusal('push_unit_ambiguous', { file: name, unit, dataset_unit: timeUnit ?? 'h', flags });
    }
    after = imports.pageInfo.hasNextPage ? imports.pageInfo.endCursor : null;
  } while (after !== null);
}
