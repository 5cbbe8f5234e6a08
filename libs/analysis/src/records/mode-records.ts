import { groupBy, type FittingSettings, type LifeRecord } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { lastSeenWorking, spreadOtherModes, type Observation } from '@motorlife/weibull';

/** The label of failures that name no mode. */
export const UNSPECIFIED_MODE = 'unspecified';

export const modeOf = (record: LifeRecord): string => record.mode ?? UNSPECIFIED_MODE;

const isOfOtherMode = (record: LifeRecord, mode: string): boolean =>
  record.status !== 'suspended' && modeOf(record) !== mode;

/** Whether the fit of one mode needs to know when, between two inspections, the other modes struck. */
export const needsSpreading = (records: readonly LifeRecord[], mode: string | undefined): mode is string =>
  mode !== undefined &&
  records.some(({ status, start, time }) => status === 'interval' && start !== time) &&
  records.some((record) => isOfOtherMode(record, mode));

export const spreadingCautions = (records: readonly LifeRecord[], mode: string | undefined): Message[] =>
  needsSpreading(records, mode) ? [message('modes_spread', {})] : [];

/** What is certain about one mode: the failures of other modes become suspensions at the last time seen working. */
export function certainOfMode(records: readonly LifeRecord[], mode: string): Observation[] {
  const others = records.filter((record) => isOfOtherMode(record, mode));
  return [...records.filter((record) => !isOfOtherMode(record, mode)), ...lastSeenWorking(others)];
}

/**
 * The records of one mode as they are counted and plotted. A failure by another mode becomes a suspension, in the
 * middle of its interval if it was found at an inspection. Turnbull's estimate ignores a part of an interval, so where
 * the mode itself has intervals, half of such units last to the end of theirs. That is the actuarial rule.
 */
export function recordsOfMode(records: readonly LifeRecord[], mode: string | undefined): readonly LifeRecord[] {
  if (mode === undefined) return records;
  const isInspected = records.some((record) => record.status === 'interval' && modeOf(record) === mode);
  return records.flatMap((record): LifeRecord | LifeRecord[] => {
    if (!isOfOtherMode(record, mode)) return record;
    const suspension = { ...record, status: 'suspended', start: null } as const;
    if (record.status !== 'interval') return suspension;
    const time = ((record.start ?? 0) + record.time) / 2;
    if (!isInspected) return { ...suspension, time };
    const half = { ...suspension, count: record.count / 2 };
    return [{ ...half, time }, half];
  });
}

/** The observations for the likelihood, with other modes spread over their intervals. Undefined if none need that. */
export function weightedOfMode(
  records: readonly LifeRecord[],
  { mode, shape }: Pick<FittingSettings, 'mode' | 'shape'>,
): Observation[] | undefined {
  if (!needsSpreading(records, mode)) return undefined;
  const suspensions = records.filter(({ status }) => status === 'suspended');
  const ofMode = records.filter((record) => record.status !== 'suspended' && modeOf(record) === mode);
  const others = records.filter((record) => isOfOtherMode(record, mode));
  return spreadOtherModes(ofMode, [...groupBy(others, modeOf).values()], suspensions, shape);
}
