import { ageUnit, convert } from '@motorlife/ingest/units';

/** NaN for units that do not convert, such as hours and cycles. */
export const factorBetween = (from: string, to: string): number => convert(1, ageUnit(from), ageUnit(to));
