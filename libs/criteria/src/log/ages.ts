/** Ages are in seconds within this library. Two that differ by less than this are the same. */
export const SAME_AGE = 1e-6;

/** Converts to hours, and drops the last digits, which hold only the rounding of unit conversions. */
export const toHours = (seconds: number): number => Number((seconds / 3600).toPrecision(13));
