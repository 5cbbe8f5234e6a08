import type { Estimate } from '@motorlife/domain';
import type { Uniform } from '@motorlife/weibull';
import { lowerBoundGoal, rowOf, type Section } from './section.ts';
import { misses, shares } from './trials.ts';

/** One kind of test. A run gives the default bounds on B10 beside the truth, or null where the program gives none. */
export interface Trial {
  readonly name: string;
  run(uniform: Uniform): { readonly b10: Estimate; readonly truth: number } | null;
}

interface Study {
  readonly title: string;
  /** Begins the sentence of its goal. */
  readonly bound: string;
  readonly text: string;
  readonly trials: readonly Trial[];
}

/** How often the default bounds on B10 miss in each kind of test, with the goal that all of them share. */
export function coverage({ title, bound, text, trials }: Study, tests: number): Section {
  const measured = trials.map(({ name, run }) =>
    shares(`${title} ${name}`, tests, (uniform) => {
      const outcome = run(uniform);
      return outcome && misses(outcome.b10, outcome.truth);
    }),
  );
  return {
    title,
    text: `${text} ${tests} tests for each row.`,
    header: ['Test', 'Lower too high', 'Upper too low'],
    rows: trials.map(({ name }, i) => rowOf(name, measured[i]!)),
    goal: lowerBoundGoal(bound, measured),
  };
}
