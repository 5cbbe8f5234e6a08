import { operatingTemperature } from './operating-temperature.ts';
import { combine, type ResultsOf, type Summary } from './reducer.ts';
import { traces } from './traces.ts';
import { travel } from './travel.ts';

/** All that is gathered from a motor's samples beside its failure. Each gives the field of its name in a `Detection`. */
const SUMMARIES = { traces, operatingTemperature, travel };

export type Summaries = ResultsOf<typeof SUMMARIES>;

const all: readonly Summary<unknown, unknown>[] = Object.values(SUMMARIES);

export const summaries: Summary<unknown[], Summaries> = {
  ...combine(SUMMARIES),
  skipsUntil(states) {
    let age = Infinity;
    for (let index = 0; index < all.length; index++) age = Math.min(age, all[index]!.skipsUntil(states[index]));
    return age;
  },
};
