import { runScanJob, type ScanJob } from '@motorlife/ingest';
import { simulate, type SimulationPlan } from '@motorlife/weibull';

/** The work that may run on another thread. Each gives its output, and the buffers that can move with it. */
export const tasks = {
  scan(job: ScanJob) {
    const output = runScanJob(job);
    return { output, transfer: [output.block.values.buffer, output.spent] };
  },
  simulate({ plan, from, to }: { plan: SimulationPlan; from: number; to: number }) {
    return { output: simulate(plan, from, to), transfer: [] as ArrayBuffer[] };
  },
};

export type TaskName = keyof typeof tasks;
export type TaskInput<N extends TaskName> = Parameters<(typeof tasks)[N]>[0];
export type TaskOutput<N extends TaskName> = ReturnType<(typeof tasks)[N]>['output'];

export function perform<N extends TaskName>(name: N, input: TaskInput<N>): ReturnType<(typeof tasks)[N]> {
  return (tasks[name] as (input: TaskInput<N>) => ReturnType<(typeof tasks)[N]>)(input);
}
