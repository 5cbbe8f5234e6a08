import type { LifeRecord, OtherOutcome } from '@motorlife/domain';
import { message, type Message } from '@motorlife/messages';
import { mayBeOfMode } from '../records/mode-names.ts';
import { modeOf } from '../records/mode-records.ts';

/** The records as they would be if the guesses of one side were all wrong. */
export interface OtherReading {
  readonly side: 'worst' | 'best';
  readonly records: readonly LifeRecord[];
  /** The records that it changes, as they stand. */
  readonly doubted: readonly LifeRecord[];
  /** The modes without a model of their own whose failures it also gives to a declared mode. */
  readonly undeclared?: readonly string[];
}

/** For a declared mode: the other names under which its failures may have been recorded. */
export type Aliases = ReadonlyMap<string, readonly string[]>;

function withOutcome(
  record: LifeRecord,
  { status, hours, mode, exposure }: OtherOutcome,
  modeIfUnknown: string | null,
) {
  // A fit takes no failure at age 0. One at a thousandth of the logged age counts against a target just as much.
  const time = record.time * Math.max(1e-3, hours / record.logged!.hours);
  const logged = exposure === undefined ? record.logged : { ...record.logged!, exposure };
  return { ...record, status, time, logged, mode: status === 'failed' ? (mode ?? modeIfUnknown) : null };
}

function readingIfChanged(
  side: OtherReading['side'],
  records: readonly LifeRecord[],
  changed: (record: LifeRecord) => LifeRecord,
): OtherReading[] {
  const doubted = records.filter((record) => changed(record) !== record);
  return doubted.length === 0 ? [] : [{ side, records: records.map(changed), doubted }];
}

function underOneName(reading: OtherReading, mode: string | null, undeclared: readonly string[]): OtherReading {
  const isRenamed = (record: LifeRecord) => record.status !== 'suspended' && undeclared.includes(modeOf(record));
  const records = reading.records.map((record) => (isRenamed(record) ? { ...record, mode } : record));
  return { ...reading, records, undeclared };
}

/**
 * The worst and the best reading, where they differ from the plain one.
 * @param mode the one mode that is fitted. The worst reading counts every failure that may be of it.
 * @param suspectModes the modes by which a suspect might have failed. There is a worst reading for each.
 */
export function otherReadings(
  records: readonly LifeRecord[],
  mode: string | undefined,
  suspectModes: readonly (string | null)[] = [mode ?? null],
  aliases: Aliases = new Map(),
): OtherReading[] {
  if (mode === undefined && aliases.size === 0 && !records.some(({ logged }) => logged)) return [];
  const atWorst = (suspectMode: string | null) => (record: LifeRecord) => {
    const worst = record.logged?.worst;
    const other = worst ? withOutcome(record, worst, suspectMode) : record;
    const isUnclear = mode !== undefined && other.status !== 'suspended' && mayBeOfMode(modeOf(other), mode);
    return isUnclear ? { ...other, mode } : other;
  };
  const atBest = (record: LifeRecord) => (record.logged?.best ? withOutcome(record, record.logged.best, null) : record);
  function worstReadings(suspectMode: string | null): OtherReading[] {
    const readings = readingIfChanged('worst', records, atWorst(suspectMode));
    const undeclared = suspectMode === null ? undefined : aliases.get(suspectMode);
    if (undeclared === undefined) return readings;
    return [underOneName(readings[0] ?? { side: 'worst', records, doubted: [] }, suspectMode, undeclared)];
  }
  return [...suspectModes.flatMap(worstReadings), ...readingIfChanged('best', records, atBest)];
}

/**
 * Names the motors of the readings under which a verdict would change, and what settles them.
 * @param question what was asked, in symbols that suit every language, such as `B10 ≥ 600 h`
 */
export function doubtWarning(question: string, readings: readonly OtherReading[]): Message {
  const suspects = new Set<string>();
  const counters = new Set<string>();
  const spikes = new Set<string>();
  const modes = new Set<string>();
  for (const { side, doubted } of readings) {
    for (const record of doubted) {
      const code = record.logged?.worst?.code;
      if (side === 'best') spikes.add(record.motor!);
      else if (code === 'late_start' || code === 'time_jump') counters.add(record.motor!);
      else if (code !== undefined) suspects.add(record.motor!);
      else modes.add(modeOf(record));
    }
  }
  const undeclared = new Set(readings.flatMap((reading) => reading.undeclared ?? []));
  return message('verdict_in_doubt', {
    question,
    suspects: [...suspects],
    counters: [...counters],
    spikes: [...spikes],
    modes: [...modes],
    ...(undeclared.size > 0 && { undeclared: [...undeclared] }),
  });
}
