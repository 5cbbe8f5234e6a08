import { isFromLogs, type Criteria, type RecordSet, type Settings } from '@motorlife/domain';
import { conditionsApart, testConditionsOf } from '../records/test-conditions.ts';

export interface LabelledSet {
  readonly label: string;
  readonly set: RecordSet;
  /** The criteria that made these records, if they are not those of the settings. */
  readonly criteria?: Criteria;
}

/** Whether the groups are the test temperatures themselves, so that their difference is the question. */
const isByTemperature = (designs: readonly LabelledSet[], { by }: Settings): boolean =>
  by !== undefined &&
  designs.every(({ label, set }) => set.records.every(({ temperature }) => temperature === parseFloat(label)));

/** Gives a function that names what differed between the tests of two designs, by their indices. */
export function differencesAmong(designs: readonly LabelledSet[], settings: Settings) {
  const tests = designs.map(({ set, criteria = settings.failure_criteria }) => ({
    // A life table's records were not made by any criteria.
    criteria: isFromLogs(set) ? JSON.stringify(criteria) : null,
    conditions: testConditionsOf(set.records),
  }));
  const isTemperatureAsked = isByTemperature(designs, settings);
  return (firstIndex: number, secondIndex: number) => {
    const first = tests[firstIndex]!;
    const second = tests[secondIndex]!;
    const conditions = conditionsApart(first.conditions, second.conditions);
    const unwanted = conditions.filter((name) => name !== 'temperature' || !isTemperatureAsked);
    const doCriteriaDiffer = first.criteria !== null && second.criteria !== null && first.criteria !== second.criteria;
    return doCriteriaDiffer ? (['criteria', ...unwanted] as const) : unwanted;
  };
}
