import type { Reducer } from '@motorlife/criteria';
import type { Log } from '../logs/open-logs.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import type { Run } from '../run/options.ts';

/** A state cannot hold a `Log`, which is no plain data, so it knows a log by `logId`: its position among all the logs. */
export interface LogBlock extends PlacedBlock {
  readonly logId: number;
}

/** Sums up logs, block by block. */
export type LogReducer<State, Result> = Reducer<void, LogBlock, State, Result>;

/**
 * Makes one pass over the logs.
 * @param ids those to read, in order. By default all.
 */
export async function reduceLogs<State, Result>(
  reducer: LogReducer<State, Result>,
  logs: readonly Log[],
  run: Run,
  ids: readonly number[] = [...logs.keys()],
): Promise<Result> {
  const idOf = new Map(ids.map((id) => [logs[id]!, id]));
  const state = reducer.start();
  for await (const placed of scanLogs([...idOf.keys()], run)) {
    reducer.add(state, { ...placed, logId: idOf.get(placed.log)! });
  }
  return reducer.finish(state);
}
