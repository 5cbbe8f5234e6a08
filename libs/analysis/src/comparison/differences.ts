import { isFromLogs } from '@motorlife/domain';
import { isSameColumn } from '../records/column-names.ts';
import { conditionsApart, testConditionsOf } from '../records/test-conditions.ts';
import { accountedBy } from '../stress/accounted.ts';
import type { Design } from './design.ts';
import { stressesIn } from './service.ts';

/** Whether the groups are the test temperatures themselves, so that their difference is the question. */
const isByTemperature = (designs: readonly Design[]): boolean =>
  designs.every(
    ({ label, set, settings }) =>
      settings.by !== undefined && set.records.every(({ temperature }) => temperature === parseFloat(label)),
  );

function testOf(design: Design) {
  const { set, settings } = design;
  const { stresses, units } = stressesIn(design);
  return {
    // A life table's records were not made by any criteria.
    criteria: isFromLogs(set) ? JSON.stringify(settings.failure_criteria) : null,
    conditions: testConditionsOf(set.records),
    columns: stresses.map(({ column }) => column),
    accounted: accountedBy(stresses, units),
  };
}

const areAmong = (columns: readonly string[], others: readonly string[]): boolean =>
  columns.every((column) => others.some((other) => isSameColumn(column, other)));

/**
 * Gives a function that names what differed between the tests of two designs, by their indices. A condition that both
 * models carry to the one in service is no difference. A stress that only one of them carries is one.
 */
export function differencesAmong(designs: readonly Design[]) {
  const tests = designs.map(testOf);
  const isTemperatureAsked = isByTemperature(designs);
  return (firstIndex: number, secondIndex: number) => {
    const first = tests[firstIndex]!;
    const second = tests[secondIndex]!;
    const unwanted = conditionsApart(first.conditions, second.conditions)
      .filter((name) => name !== 'temperature' || !isTemperatureAsked)
      .filter((name) => !(first.accounted.includes(name) && second.accounted.includes(name)));
    const doCriteriaDiffer = first.criteria !== null && second.criteria !== null && first.criteria !== second.criteria;
    const areStressesAlike = areAmong(first.columns, second.columns) && areAmong(second.columns, first.columns);
    return [
      ...(doCriteriaDiffer ? (['criteria'] as const) : []),
      ...(areStressesAlike ? [] : (['stresses'] as const)),
      ...unwanted,
    ];
  };
}
