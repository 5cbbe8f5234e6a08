import { getHeapStatistics } from 'node:v8';
import type { Settings } from '@motorlife/domain';
import { sortTables, type Input } from '@motorlife/runner';
import { canRunAgain, runInSecondProcess } from './second-process.ts';

/** The most heap that a byte of a life table takes, if it is compressed and all is exported. */
const HEAP_PER_BYTE = 500;
/** How much more heap a run may need at its end than when it has read its logs. */
const GROWTH_AFTER_READING = 4;
/** The heap is looked at between a log's chunks, so it must have room for all the motors that one can bring. */
const CHUNK_BYTES = 1024 ** 2;
const HEAP_BYTES = getHeapStatistics().heap_size_limit;
const HEAP_IS_FILLING = new Error('The heap is filling');

export const mayFillHeap = (tableBytes: number): boolean => HEAP_PER_BYTE * tableBytes >= HEAP_BYTES;

/** What a run reads. */
interface Reading {
  readonly inputs: readonly Input[];
  readonly events: Input | undefined;
  /** The events and the mission, and the paths of those and of the config file. */
  readonly named: readonly Input[];
  readonly namedPaths: readonly string[];
  readonly settings: Settings;
}

/** A file that is refused is left to the run. */
async function isLog(input: Input, settings: Settings): Promise<boolean> {
  // Opening a workbook reads all of its texts.
  if (/\.xls.$/i.test(input.path)) return false;
  const sorted = await sortTables([input], settings, {}).catch(() => null);
  return sorted?.logs.length === 1;
}

async function isTooLarge({ inputs, events, settings }: Reading): Promise<boolean> {
  if (mayFillHeap(events?.source.size ?? 0)) return true;
  if (!mayFillHeap(inputs.reduce((sum, { source }) => sum + source.size, 0))) return false;
  const largest = inputs.reduce((one, other) => (other.source.size > one.source.size ? other : one));
  return mayFillHeap(CHUNK_BYTES) || !(await isLog(largest, settings));
}

/**
 * Runs a command here, or in a second process if it might fill the heap. The size of tables tells that beforehand. A log
 * takes heap for its motors and not for its bytes, so it shows only while it is read.
 * @param run calls `onReading` as it reads, which it does before it prints or writes anything
 */
export async function withRoom(reading: Reading, run: (onReading: () => void) => Promise<number>): Promise<number> {
  const inputs = [...reading.inputs, ...reading.named];
  // Standard input can be played again from its copy.
  const paths = [...reading.inputs.map(({ path }) => path), ...reading.namedPaths].filter((path) => path !== '-');
  if (!canRunAgain(paths)) return run(() => undefined);
  if (await isTooLarge(reading)) return runInSecondProcess(inputs);
  try {
    return await run(() => {
      if (GROWTH_AFTER_READING * getHeapStatistics().used_heap_size > HEAP_BYTES) throw HEAP_IS_FILLING;
    });
  } catch (error) {
    if (error !== HEAP_IS_FILLING) throw error;
    return runInSecondProcess(inputs);
  }
}
