import { groupBy, type ReadingSettings } from '@motorlife/domain';
import { dateOrder, type ScanPlan } from '@motorlife/ingest';
import type { KnownEvent } from '../events/lab-events.ts';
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

/** Messages tell files apart by their names. */
function withDistinctNames(logs: readonly KeptLog[]): KeptLog[] {
  const taken = new Set<string>();
  return logs.map((log) => {
    let name = log.name;
    for (let copy = 2; taken.has(name); copy++) name = `${log.name} (${copy})`;
    taken.add(name);
    return { ...log, name };
  });
}

/** Gives one leader for all the motors that share files, directly or through others (union–find). */
function leadersIn(logs: readonly KeptLog[]): (motor: string) => string {
  const leaders = new Map<string, string>();
  function leaderOf(motor: string): string {
    let leader = motor;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    if (leader !== motor) leaders.set(motor, leader);
    return leader;
  }
  for (const { facts } of logs) {
    const first = leaderOf(facts.motors[0]!);
    for (const motor of facts.motors) if (leaderOf(motor) !== first) leaders.set(leaderOf(motor), first);
  }
  return leaderOf;
}

/** Splits a test's logs into the smallest groups that can be judged apart: most often, one for each motor. */
export function splitLogs(kept: readonly KeptLog[], events: readonly KnownEvent[]): LogGroup[] {
  const logs = withDistinctNames(kept)
    .filter(({ facts }) => facts.motors.length > 0)
    .sort((a, b) => naturalOrder(a.name, b.name));
  const allDates = logs.flatMap(({ facts }) => facts.dates ?? []);
  const dated = logs.map((log) => {
    const { dates, motorsFrom } = log.facts;
    return { ...log, dateOrder: dates && dateOrder(dates, allDates, motorsFrom !== 'file_name') };
  });
  const leaderOf = leadersIn(logs);
  const groups = groupBy(dated, ({ facts }) => leaderOf(facts.motors[0]!));
  const eventsByLeader = groupBy(events, ({ motor }) => leaderOf(motor));
  return [...groups].map(([leader, group]) => {
    const motors = new Set(group.flatMap(({ facts }) => facts.motors));
    return { logs: group, motors: [...motors], events: eventsByLeader.get(leader) ?? [] };
  });
}
