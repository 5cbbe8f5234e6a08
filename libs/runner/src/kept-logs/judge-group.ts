import type { Detection } from '@motorlife/criteria';
import { parseSettings } from '@motorlife/domain';
import type { CriteriaSettings, InputSummary, RecordSet } from '@motorlife/domain';
import { openTable } from '@motorlife/ingest';
import type { Source } from '@motorlife/ingest';
import type { Message } from '@motorlife/messages';
import { detect } from '../detection/detect.ts';
import { LabEvents } from '../detection/lab-events.ts';
import type { PlacedEvent } from '../detection/lab-events.ts';
import { recordsOfDetections } from '../detection/log-records.ts';
import type { JudgedLog } from '../detection/log-records.ts';
import { openLog } from '../logs/open-logs.ts';
import type { Log } from '../logs/open-logs.ts';
import { ByteMeter } from '../run/options.ts';
import type { RunOptions } from '../run/options.ts';
import type { KeptLog, LogGroup } from './split-logs.ts';

/** What a group's logs come to under some criteria. It is plain JSON, in which a number stands for one of `logs`. */
export interface JudgedGroup {
  readonly logs: readonly (JudgedLog & {
    readonly isNamedByFile: boolean;
    /** In a log of motors side by side, whose each channel is. */
    readonly owners?: readonly { readonly header: string; readonly motor: string }[];
  })[];
  readonly motors: readonly {
    readonly detection: Omit<Detection, 'cause'>;
    readonly cause: { readonly log: number; readonly line: number } | PlacedEvent;
    readonly logs: readonly number[];
  }[];
  readonly omissions: readonly Message[];
}

/** Judges one group. If any of its logs was imported with `restarts: add`, that holds for the group's motors. */
export async function judgeGroup(
  group: LogGroup,
  criteria: CriteriaSettings,
  sourceOf: (log: KeptLog) => Source,
  options: RunOptions,
): Promise<JudgedGroup> {
  const meter = new ByteMeter(options);
  const logs: Log[] = [];
  for (const kept of group.logs) {
    const settings = { ...parseSettings({ ...kept.reading }), ...criteria };
    const source = sourceOf(kept);
    const motor = kept.facts.motors[0]!;
    const input = { source, path: kept.name, label: motor };
    const log = await openLog(input, await openTable(source, settings), {
      ...settings,
      motor,
      motor_pattern: undefined,
    });
    if (kept.dateOrder) log.plan = { ...log.plan, scan: { ...log.plan.scan, dateOrder: kept.dateOrder } };
    // The scan then refuses a stored file whose bytes are no longer those that were imported.
    log.sha256 = kept.sha256;
    meter.expect(source.size);
    logs.push(log);
  }
  const restarts = group.logs.some(({ reading }) => reading.restarts === 'add') ? 'add' : 'error';
  const rules = { ...parseSettings({ restarts }), ...criteria };
  const events = new LabEvents(group.events);
  const { detected, omissions } = await detect(logs, rules, events, meter, { ...options, traces: true });
  return {
    logs: logs.map(({ name, sha256, plan: { columns, unused, warnings, channels } }, index) => ({
      name,
      sha256,
      plan: { columns, unused, warnings },
      owners: channels.flatMap(({ name: header, motor }) => (motor === undefined ? [] : { header, motor })),
      isNamedByFile: group.logs[index]!.facts.motorsFrom === 'file_name',
    })),
    motors: detected.map(({ detection: { cause, ...detection }, logs: own }) => ({
      detection,
      cause: 'file' in cause ? { log: logs.indexOf(cause.file as Log), line: cause.line } : (cause as PlacedEvent),
      logs: own.map((log) => logs.indexOf(log)),
    })),
    omissions,
  };
}

/** The records of all groups, with the warnings that show only when motors stand side by side. */
export function recordsOfGroups(
  groups: readonly JudgedGroup[],
  events: { readonly inputs: readonly InputSummary[]; readonly warnings: readonly Message[] },
): RecordSet {
  const detected = groups.flatMap(({ logs, motors }) =>
    motors.map(({ detection, cause, logs: own }) => ({
      detection: { ...detection, cause: 'log' in cause ? { file: logs[cause.log]!, line: cause.line } : cause },
      group: null,
      logs: own.map((index) => logs[index]!),
    })),
  );
  const namedByFile = groups.flatMap(({ motors, logs }) =>
    motors.filter((motor) => motor.logs.some((index) => logs[index]!.isNamedByFile)),
  ).length;
  const omissions = groups.flatMap((group) => group.omissions);
  return recordsOfDetections(detected, omissions, namedByFile, events);
}
