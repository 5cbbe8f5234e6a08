import { readLevel, spellingKey, splitPair, type FittingSettings, type Origin } from '@motorlife/domain';
import { columnKey } from '../records/column-names.ts';

function levelKey(text: string): string {
  const read = readLevel(text);
  return read === undefined ? spellingKey(text) : `${read.level} ${read.unit ?? ''}`;
}

/** Equal for fits whose lives hold for the same conditions in service, or that are both as they were tested. */
export function serviceKeyOf(
  { use = [], use_temperature }: Pick<FittingSettings, 'use' | 'use_temperature'>,
  mission: Pick<Origin, 'sha256'> | undefined,
): string {
  const levels = use.map(splitPair).map(({ key, value }) => `${columnKey(key)}=${levelKey(value)}`);
  return JSON.stringify([mission?.sha256, use_temperature, levels.sort()]);
}
