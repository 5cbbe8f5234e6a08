import type { TargetResult } from '@motorlife/domain';
import { camelCased } from '../../platform/graphql/key-case.ts';
import type { FitRow } from '../../schema/fits.ts';

/** A fit's verdict as GraphQL has it. In a result of 0.1.0, every target had the fit's level and nothing barred it. */
export const asTargetResult = (target: TargetResult, { result }: FitRow, isStale: boolean): object => ({
  confidenceLevel: result.confidence_level,
  barredBy: [],
  ...camelCased(target),
  isStale,
});
