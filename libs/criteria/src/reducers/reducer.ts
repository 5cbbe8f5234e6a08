import type { Sample } from '../samples/sample.ts';

/**
 * Sums up a stream that is too long to hold. Its state is plain data, which survives `structuredClone`: no functions and
 * no instances of classes. `add` changes the state in place.
 */
export interface Reducer<Setup, Input, State, Result, End = void> {
  start(setup: Setup): State;
  add(state: State, input: Input): void;
  finish(state: State, end: End): Result;
}

/**
 * Sums up a motor's samples, which come in the order of their ages. It starts with the still empty sample, and finishes
 * with the age of the motor's record in seconds, which may lie long before the last sample.
 */
export interface Summary<State, Result> extends Reducer<Sample, Sample, State, Result, number> {
  /** The age up to which quiet samples (see `QuietZone`) may be left out. -Infinity asks for all of the file's. */
  skipsUntil(state: State): number;
}

export type ResultsOf<Reducers> = {
  readonly [Name in keyof Reducers]: Reducers[Name] extends { finish(...args: never[]): infer Result } ? Result : never;
};

/** Several reducers as one, which gives each result under its reducer's name. Its state holds theirs, in their order. */
export function combine<Setup, Input, End, Reducers>(
  named: Reducers & Record<string, Reducer<Setup, Input, unknown, unknown, End>>,
): Reducer<Setup, Input, unknown[], ResultsOf<Reducers>, End> {
  const names = Object.keys(named);
  const reducers = Object.values<Reducer<Setup, Input, unknown, unknown, End>>(named);
  return {
    start: (setup) => reducers.map((reducer) => reducer.start(setup)),
    add(states, input) {
      for (let index = 0; index < reducers.length; index++) reducers[index]!.add(states[index], input);
    },
    finish(states, end) {
      const results = reducers.map((reducer, index) => [names[index], reducer.finish(states[index], end)]);
      return Object.fromEntries(results) as ResultsOf<Reducers>;
    },
  };
}
