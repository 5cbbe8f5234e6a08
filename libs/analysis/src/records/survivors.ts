import type { LifeRecord } from '@motorlife/domain';
import { toSample, type Tally } from '@motorlife/weibull';

/** Whether the unit can run on. One that was removed cannot, nor can one that failed by another mode. */
export const isSurvivor = ({ status, isRemoved }: LifeRecord): boolean => status === 'suspended' && !isRemoved;

export const survivorsOf = (records: readonly LifeRecord[]): Tally => toSample(records.filter(isSurvivor)).suspended;

export const unitsIn = ({ counts }: Tally): number => counts.reduce((sum, count) => sum + count, 0);
