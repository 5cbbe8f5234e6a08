import type { Detection } from '@motorlife/criteria';
import { parseSettings, type Condition, type CriteriaSettings, type RecordSet } from '@motorlife/domain';
import { openTable, type Source } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import { detect } from '../detection/detect.ts';
import { logRecords, type JudgedLog, type JudgedMotor } from '../detection/log-records.ts';
import { LabEvents, type PlacedEvent } from '../events/lab-events.ts';
import { bytesIn, openLog, type Log } from '../logs/open-logs.ts';
import { startRun, type RunOptions } from '../run/options.ts';
import { judgeableCriteria } from './lacking-channels.ts';
import type { KeptLog, LogGroup } from './split-logs.ts';

/** What a group's logs come to under some criteria. It is stored as JSON, in which a number stands for one of `logs`. */
export interface JudgedGroup {
  readonly logs: readonly (JudgedLog & {
    /** In a log of motors side by side, the motor of each channel. */
    readonly owners?: readonly { readonly header: string; readonly motor: string }[];
  })[];
  readonly motors: readonly {
    readonly detection: Omit<Detection, 'cause'>;
    readonly cause: { readonly log: number; readonly line: number } | PlacedEvent;
    readonly logs: readonly number[];
  }[];
  readonly omissions: readonly Message[];
}

async function openKept(kept: LogGroup['logs'][number], source: Source, criteria: CriteriaSettings): Promise<Log> {
  const settings = { ...parseSettings({ ...kept.reading }), ...criteria };
  const motor = kept.facts.motors[0]!;
  const table = await openTable(source, settings);
  const input = { source, path: kept.name, label: motor };
  const log = await openLog(input, table, { ...settings, motor, motor_pattern: undefined });
  if (kept.dateOrder) log.plan = { ...log.plan, scan: { ...log.plan.scan, dateOrder: kept.dateOrder } };
  // Given the hash, the scan refuses a stored file whose bytes are not those that were imported.
  return { ...log, sha256: kept.sha256, isNamedByFile: kept.facts.motorsFrom === 'file_name' };
}

/** The sensors might have shown a failure before the one that was marked. */
function unjudgedWarnings({ motor, hours }: Pick<Detection, 'motor' | 'hours'>, lacking: readonly Condition[]) {
  const types = new Set(lacking.map(({ type }) => type));
  return [...types].map((condition) => message('unjudged_time', { motor, condition, hours, from: 0 }));
}

/** Judges one group. If any of its logs was imported with `restarts: add`, that holds for the group's motors. */
export async function judgeGroup(
  group: LogGroup,
  asked: CriteriaSettings,
  sourceOf: (log: KeptLog) => Source,
  options: RunOptions,
): Promise<JudgedGroup> {
  const open = (kept: LogGroup['logs'][number], by: CriteriaSettings) => openKept(kept, sourceOf(kept), by);
  const { criteria, lacking } = await judgeableCriteria(group, asked, open);
  const logs: Log[] = [];
  for (const kept of group.logs) logs.push(await open(kept, criteria));
  const restarts = group.logs.some(({ reading }) => reading.restarts === 'add') ? 'add' : 'error';
  const settings = { ...parseSettings({ restarts }), ...criteria };
  const run = startRun({ ...options, traces: true });
  run.expect(bytesIn(logs));
  const { motors, omissions } = await detect(logs, { ...run, settings, events: new LabEvents(group.events) });
  return {
    logs: logs.map(({ name, sha256, isNamedByFile, plan: { columns, unused, warnings, channels } }) => ({
      name,
      sha256,
      plan: { columns, unused, warnings },
      owners: channels.flatMap(({ name: header, motor }) => (motor === undefined ? [] : { header, motor })),
      isNamedByFile,
    })),
    motors: motors.map(({ detection: { cause, ...detection }, logs: logsOfMotor }) => ({
      detection: { ...detection, warnings: [...detection.warnings, ...unjudgedWarnings(detection, lacking)] },
      cause: cause.kind === 'line' ? { log: cause.file.id, line: cause.line } : (cause.event as PlacedEvent),
      logs: logsOfMotor.map((log) => logs.indexOf(log)),
    })),
    omissions,
  };
}

function motorsOf(group: JudgedGroup): JudgedMotor[] {
  return group.motors.map(({ detection, cause, logs: ids }) => {
    const motor = { group: null, logs: ids.map((id) => group.logs[id]!) };
    if (!('log' in cause)) {
      return { ...motor, detection: { ...detection, cause: { kind: 'event', event: cause } }, decidingLog: null };
    }
    const decidingLog = group.logs[cause.log]!;
    const file = { id: cause.log, name: decidingLog.name };
    return { ...motor, detection: { ...detection, cause: { kind: 'line', file, line: cause.line } }, decidingLog };
  });
}

/** The records of all groups, with the warnings that come from comparing their motors. */
export function recordsOfGroups(
  groups: readonly JudgedGroup[],
  events: Pick<LabEvents, 'inputs' | 'warnings'>,
): RecordSet {
  const omissions = groups.flatMap((group) => group.omissions);
  return logRecords(groups.flatMap(motorsOf), omissions, events);
}
