import type { Mission, WithStresses } from '@motorlife/domain';
import { conditionColumns, openMission, readMissionTable, type OfferedColumn, type Source } from '@motorlife/ingest';
import { InputError, refusal } from '@motorlife/messages';
import type { RunOptions } from '../run/options.ts';
import { readDrive } from './drive.ts';

/** The way out that these refusals give is a reading setting, and none applies to a mission. */
function inMissionsWords(error: unknown): never {
  if (!(error instanceof InputError)) throw error;
  const { detail } = error;
  if (detail.code === 'ambiguous_sheet') throw refusal('mission_in_several_sheets', detail.params);
  if (detail.code === 'ambiguous_decimal' || detail.code === 'level_unit_unclear') {
    throw refusal('mission_cell_unclear', detail.params);
  }
  throw error;
}

async function read(source: Source, { stress, modes }: WithStresses, options: RunOptions) {
  const { table, kind } = await openMission(source);
  const stresses = { stress, modes };
  if (kind === 'log') return { table, mission: await readDrive(source, stresses, options), hasHours: true };
  return { table, ...(await readMissionTable(table, stresses, () => options.signal?.throwIfAborted())) };
}

/** A table of conditions, or the log of a drive, with the levels of those stresses that it has a column for. */
export async function readMission(source: Source, settings: WithStresses, options: RunOptions = {}): Promise<Mission> {
  return (await read(source, settings, options).catch(inMissionsWords)).mission;
}

/** What a mission's file holds, whichever stresses will be asked of it. */
export interface MissionOutline extends Pick<Mission, 'kind' | 'kmPerHour' | 'hoursPerYear'> {
  /** Those that a stress could name. */
  readonly columns: readonly OfferedColumn[];
  /** Null for a table of shares. */
  readonly hours: number | null;
}

/** Reads the whole file, and refuses one that is no mission. */
export async function outlineMission(source: Source, options: RunOptions = {}): Promise<MissionOutline> {
  const { table, mission, hasHours } = await read(source, {}, options).catch(inMissionsWords);
  const { kind, hours, kmPerHour, hoursPerYear } = mission;
  return { kind, columns: conditionColumns(table, kind), hours: hasHours ? hours : null, kmPerHour, hoursPerYear };
}
