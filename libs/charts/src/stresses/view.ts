import { valueIn, type Level, type RelationName, type Result, type StressResult } from '@motorlife/domain';
import { MOST_CURVES } from '../curves/subject.ts';

/** One stress of a fit, as a chart of life against it needs it. */
export interface StressView {
  readonly column: string;
  readonly relation: RelationName;
  readonly unit: string | null;
  /** Its distinct levels in service. Of bands, their ends. */
  readonly service: readonly Level[];
}

function serviceLevels({ mission }: StressResult, column: string): Level[] {
  const levels = mission.conditions
    .filter(({ share }) => share > 0)
    .flatMap(({ levels, spans }): readonly Level[] => valueIn(spans, column) ?? [valueIn(levels, column) ?? []].flat());
  return [...new Set(levels)];
}

/** The stresses that have a level, each once. Cycles have none. */
export function stressViewsOf({ stress, arrhenius }: Result): StressView[] {
  // Release 0.1.0 stored `arrhenius` alone.
  if (arrhenius)
    return [{ column: 'temperature', relation: 'arrhenius', unit: '°C', service: [arrhenius.use_temperature] }];
  const terms = stress?.terms.filter(({ relation }) => relation !== 'cycling') ?? [];
  return terms
    .filter(({ column }, index) => terms.findIndex((term) => term.column === column) === index)
    .map(({ column, relation }) => ({
      column,
      relation,
      unit: valueIn(stress!.units, column) ?? null,
      service: serviceLevels(stress!, column),
    }));
}

/** A few steady tests that placed the terms each get a line on the probability plot. Others share that of the mission. */
export const isPlottedByTest = ({ terms, tests, test_count }: StressResult): boolean =>
  terms.some(({ assumed }) => !assumed) && test_count < MOST_CURVES && tests.every(({ is_logged }) => !is_logged);
