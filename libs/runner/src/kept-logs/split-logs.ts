import type { ReadingSettings } from '@motorlife/domain';
import { dateOrder } from '@motorlife/ingest';
import type { ScanPlan } from '@motorlife/ingest';
import type { KnownEvent } from '../detection/lab-events.ts';
import { naturalOrder } from '../inputs/names.ts';
import type { LogFacts } from './inspect-log.ts';

/** A log that was inspected once, and is judged again and again. Each has reading settings of its own. */
export interface KeptLog {
  readonly name: string;
  readonly sha256: string;
  readonly size: number;
  readonly reading: ReadingSettings;
  readonly facts: LogFacts;
}

/** Motors that share files, with all that decides their records but the criteria. It is plain JSON. */
export interface LogGroup {
  readonly logs: readonly (KeptLog & { readonly dateOrder: ScanPlan['dateOrder'] | null })[];
  readonly motors: readonly string[];
  readonly events: readonly KnownEvent[];
}

/** Files are told apart by their names, in messages and between passes. */
function withDistinctNames(logs: readonly KeptLog[]): KeptLog[] {
  const taken = new Set<string>();
  return logs.map((log) => {
    let name = log.name;
    for (let copy = 2; taken.has(name); copy++) name = `${log.name} (${copy})`;
    taken.add(name);
    return { ...log, name };
  });
}

/** Splits a test's logs into the smallest groups that can be judged apart: most often, one for each motor. */
export function splitLogs(kept: readonly KeptLog[], events: readonly KnownEvent[]): LogGroup[] {
  const logs = withDistinctNames(kept)
    .filter(({ facts }) => facts.motors.length > 0)
    .sort((a, b) => naturalOrder(a.name, b.name));
  const leaders = new Map<string, string>();
  const leaderOf = (motor: string): string => {
    let leader = motor;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    if (leader !== motor) leaders.set(motor, leader);
    return leader;
  };
  for (const { facts } of logs) {
    const first = leaderOf(facts.motors[0]!);
    for (const motor of facts.motors) if (leaderOf(motor) !== first) leaders.set(leaderOf(motor), first);
  }

  const allDates = logs.flatMap(({ facts }) => facts.dates ?? []);
  const groups = new Map<string, LogGroup['logs'][number][]>();
  for (const log of logs) {
    const { dates, motors, motorsFrom } = log.facts;
    const settled = { ...log, dateOrder: dates && dateOrder(dates, allDates, motorsFrom !== 'file_name') };
    const leader = leaderOf(motors[0]!);
    if (!groups.get(leader)?.push(settled)) groups.set(leader, [settled]);
  }
  return [...groups.values()].map((own) => {
    const motors = new Set(own.flatMap(({ facts }) => facts.motors));
    return { logs: own, motors: [...motors], events: events.filter(({ motor }) => motors.has(motor)) };
  });
}
