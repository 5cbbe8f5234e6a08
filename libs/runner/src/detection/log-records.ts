import { reviewCampaign } from '@motorlife/criteria';
import type { Detection } from '@motorlife/criteria';
import type { InputSummary, LifeRecord, Origin, RecordSet, Settings } from '@motorlife/domain';
import type { LogPlan } from '@motorlife/ingest';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Log } from '../logs/open-logs.ts';
import type { Detected } from './detect.ts';
import type { LabEvents, PlacedEvent } from './lab-events.ts';

/** What a record set says of a log. */
export interface JudgedLog extends Origin {
  readonly plan: Pick<LogPlan, 'columns' | 'unused' | 'warnings'>;
}

interface Judged {
  readonly detection: Omit<Detection, 'cause'> & { readonly cause: object };
  readonly group: string | null;
  readonly logs: readonly JudgedLog[];
}

const originOf = ({ name, sha256 }: Origin): Origin => ({ name, sha256 });

function recordOf(detection: Detection, group: string | null): LifeRecord {
  const { motor, hours, status, mode, cause, reading, isRemoved, worst, best, operatingTemperature, clock } = detection;
  const { origin, line } =
    'file' in cause ? { origin: originOf(cause.file as Log), line: cause.line } : (cause as PlacedEvent);
  return {
    motor,
    time: hours,
    status,
    start: null,
    count: 1,
    mode,
    temperature: null,
    group,
    origin,
    line,
    reading,
    ...(isRemoved && { isRemoved }),
    logged: { hours, worst, best, operatingTemperature, clock },
  };
}

/** What is said of 200 logs alike is said once, of the first. */
function oncePerColumn(warnings: readonly Message[]): Message[] {
  const key = ({ code, params }: Message) => JSON.stringify([code, { ...params, file: null, line: null, value: null }]);
  return [...new Map(warnings.toReversed().map((warning) => [key(warning), warning])).values()].reverse();
}

/** The records of one group's motors. */
export function logRecords(
  detected: readonly Detected[],
  omissions: readonly Message[],
  settings: Settings,
  events: LabEvents | null,
): RecordSet {
  const isNamed = (settings.motor ?? settings.motor_pattern) !== undefined;
  return recordsOfDetections(
    detected,
    omissions,
    isNamed ? 0 : detected.filter((one) => one.logs.some((log) => log.motor !== null)).length,
    events,
  );
}

/** @param namedByFile how many of the motors are named after their files */
export function recordsOfDetections(
  detected: readonly Judged[],
  omissions: readonly Message[],
  namedByFile: number,
  events: Pick<LabEvents, 'inputs' | 'warnings'> | null,
): RecordSet {
  const logs = [...new Set(detected.flatMap((one) => one.logs))];
  const { usable, warnings } = reviewCampaign(detected.map(({ detection }) => detection as Detection));
  const names = new Set(logs.map(({ name }) => name));
  const inputs = logs.map((log): InputSummary => ({
    ...originOf(log),
    kind: 'log',
    columns: log.plan.columns,
    unused_columns: log.plan.unused,
  }));
  return {
    records: usable.map((detection) => recordOf(detection, detected[0]!.group)),
    timeUnit: 'h',
    inputs: [...inputs, ...(events?.inputs ?? [])],
    warnings: [
      ...oncePerColumn(logs.flatMap(({ plan }) => plan.warnings)),
      ...(events?.warnings ?? []),
      ...omissions.filter(({ params }) => 'file' in params && names.has(String(params.file))),
      ...(namedByFile > 1 ? [message('motors_from_file_names', { count: namedByFile })] : []),
      ...warnings,
    ],
    traces: usable.flatMap(({ traces }) => traces),
  };
}
