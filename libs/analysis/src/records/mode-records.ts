import type { FittingSettings, LifeRecord } from '@motorlife/domain';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { lastSeenWorking, spreadOtherModes } from '@motorlife/weibull';
import type { Observation } from '@motorlife/weibull';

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

/** Other modes' failures as suspensions at the last time seen working. This tells whether an estimate exists at all. */
export function certainOfMode(records: readonly LifeRecord[], mode: string): Observation[] {
  const others = records.filter((record) => isOfOtherMode(record, mode));
  return [...records.filter((record) => !isOfOtherMode(record, mode)), ...lastSeenWorking(others)];
}

/**
 * What is counted and plotted: failures by other modes become suspensions, and one found at an inspection is at risk
 * for half of its interval. Turnbull's estimate takes no account of a part of an interval, so for it half of such
 * units see the interval out, which is the actuarial rule.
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

/** What the likelihood takes, where that is not `recordsOfMode`. */
export function weightedOfMode(
  records: readonly LifeRecord[],
  { mode, shape }: Pick<FittingSettings, 'mode' | 'shape'>,
): Observation[] | undefined {
  if (!needsSpreading(records, mode)) return undefined;
  const groups = new Map<string, LifeRecord[]>([[mode, []]]);
  for (const record of records) {
    if (record.status === 'suspended') continue;
    const label = modeOf(record);
    (groups.get(label) ?? groups.set(label, []).get(label)!).push(record);
  }
  const [own, ...others] = groups.values();
  const suspensions = records.filter(({ status }) => status === 'suspended');
  return spreadOtherModes(own!, others, suspensions, shape);
}
