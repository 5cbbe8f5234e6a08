import type { Reducer } from '../reducers/reducer.ts';
import type { Sample } from '../samples/sample.ts';
import { newMonitor, updateMonitor, type Monitor } from './monitor.ts';
import { addOnset, firstFailure, onsetAt, type Failure, type Onsets } from './onsets.ts';

interface State {
  readonly monitors: readonly Monitor[];
  /** For each monitor, whether its stretch began at the latest sample. */
  readonly began: boolean[];
  readonly onsets: Onsets;
  readonly lastingOnsets: Onsets;
}

/** What the sensors say of a motor. */
export interface Findings {
  readonly failure: Failure | null;
  /** The failure that is left when single samples are passed over. */
  readonly lastingFailure: Failure | null;
  readonly monitors: readonly Monitor[];
}

/** Finds the first sample at which the failure criteria hold. A quiet sample tells it nothing that the next does not. */
export const detector: Reducer<Sample, Sample, State, Findings> = {
  start({ motor, gauges }) {
    const criteria = motor.rules.failure_criteria;
    return {
      monitors: gauges.map(newMonitor),
      began: gauges.map(() => false),
      onsets: { criteria, ignoresSpikes: false, possible: [], isSettled: false },
      lastingOnsets: { criteria, ignoresSpikes: true, possible: [], isSettled: false },
    };
  },

  add({ monitors, began, onsets, lastingOnsets }, sample) {
    let anyBegan = false;
    for (let index = 0; index < monitors.length; index++) {
      began[index] = updateMonitor(monitors[index]!, sample);
      if (began[index]) anyBegan = true;
    }
    if (!anyBegan || (onsets.isSettled && lastingOnsets.isSettled)) return;
    const onset = onsetAt(sample, monitors, began);
    addOnset(onsets, onset, monitors);
    addOnset(lastingOnsets, onset, monitors);
  },

  finish: ({ monitors, onsets, lastingOnsets }) => ({
    failure: firstFailure(onsets),
    lastingFailure: firstFailure(lastingOnsets),
    monitors,
  }),
};
