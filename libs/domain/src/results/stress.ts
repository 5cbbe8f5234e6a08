import type { StressRelation } from '../stress/relation.ts';
import { RELATION_NAMES, STRESS_RELATIONS } from '../stress/relations.ts';
import type { Estimate } from './estimates.ts';
import type { Result, StressFindings } from './result.ts';

/** The findings of a fit across temperatures, in one form for every relation. */
export interface StressResult extends StressFindings {
  readonly relation: StressRelation;
  readonly coefficient: Estimate;
}

/** Undefined for a fit with no stress relation. */
export function stressOf(result: Result): StressResult | undefined {
  const name = RELATION_NAMES.find((candidate) => result[candidate] !== undefined);
  if (name === undefined) return undefined;
  const relation = STRESS_RELATIONS[name];
  const findings = result[name] as StressFindings & Record<typeof relation.coefficient.key, Estimate>;
  return { ...findings, relation, coefficient: findings[relation.coefficient.key] };
}
