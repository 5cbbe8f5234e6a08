import { setImmediate } from 'node:timers/promises';
import { analyze, simulationPlan, type Analysis } from '@motorlife/analysis';
import type { RecordSet, Settings } from '@motorlife/domain';
import { joinDraws, type Draws, type SimulationPlan } from '@motorlife/weibull';
import { unitsIn } from './copies/row-keys.ts';
import type { RunOptions } from './run/options.ts';
import { inOrder } from './threads/in-order.ts';
import { inline } from './threads/pool.ts';

/** Simulated lives in one task: some tens of milliseconds, which keeps progress and cancelling prompt. */
const LIVES_IN_A_TASK = 300_000;
/** Fewer tasks than this are done before a worker thread has started. */
const THREADS_FROM_TASKS = 4;

async function drawAll(plan: SimulationPlan, set: RecordSet, iterations: number, options: RunOptions): Promise<Draws> {
  const step = Math.ceil(LIVES_IN_A_TASK / unitsIn(set));
  const executor = iterations > THREADS_FROM_TASKS * step ? (options.threads ?? inline) : inline;
  function* start() {
    for (let from = 0; from < iterations; from += step) {
      yield { output: executor.run('simulate', { plan, from, to: Math.min(from + step, iterations) }) };
    }
  }
  const batches: Draws[] = [];
  for await (const draws of inOrder(start(), executor.window)) {
    batches.push(draws);
    options.onProgress?.({ stage: 'simulating', done: Math.min(batches.length * step, iterations), total: iterations });
    // Tasks on this thread never yield to the event loop, through which a signal comes.
    await setImmediate();
    options.signal?.throwIfAborted();
  }
  return joinDraws(batches);
}

/** `analyze`, with its Monte Carlo spread over threads. The seed alone decides the result. */
export async function runAnalysis(
  set: RecordSet,
  settings: Settings,
  options: RunOptions & { version: string },
): Promise<Analysis> {
  const plan = simulationPlan(set, settings);
  const simulation = plan ? await drawAll(plan, set, settings.iterations, options) : undefined;
  return analyze(set, settings, { version: options.version, simulation });
}
