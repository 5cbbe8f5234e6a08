import { reviewCampaign, type Detection } from '@motorlife/criteria';
import type { InputSummary, LifeRecord, Origin, RecordSet } from '@motorlife/domain';
import type { LogPlan } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import type { LabEvents, PlacedEvent } from '../events/lab-events.ts';

/** What a record set says of a log. */
export interface JudgedLog extends Origin {
  readonly plan: Pick<LogPlan, 'columns' | 'unused' | 'warnings'>;
  readonly isNamedByFile: boolean;
}

export interface JudgedMotor<Log extends JudgedLog = JudgedLog> {
  readonly detection: Detection;
  readonly group: string | null;
  /** In the order of time. */
  readonly logs: readonly Log[];
  /** The one whose line decided the record. Null if an event did. */
  readonly decidingLog: Log | null;
}

const originOf = ({ name, sha256 }: Origin): Origin => ({ name, sha256 });

function placeOf({ detection: { cause }, decidingLog }: JudgedMotor): Pick<LifeRecord, 'origin' | 'line'> {
  if (cause.kind === 'line') return { origin: originOf(decidingLog!), line: cause.line };
  const { origin, line } = cause.event as PlacedEvent;
  return { origin, line };
}

function recordOf(detection: Detection & Pick<LifeRecord, 'group' | 'origin' | 'line'>): LifeRecord {
  const { motor, hours, status, mode, group, origin, line, reading, isRemoved } = detection;
  const { worst, best, operatingTemperature, clock } = detection;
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

/** Keeps the first of the warnings that differ only in their place, so that 200 logs of one bench give one. */
function oncePerColumn(warnings: readonly Message[]): Message[] {
  const key = ({ code, params }: Message) => JSON.stringify([code, { ...params, file: null, line: null, value: null }]);
  return [...new Map(warnings.toReversed().map((warning) => [key(warning), warning])).values()].reverse();
}

/** The records of the motors that make one sample. */
export function logRecords(
  motors: readonly JudgedMotor[],
  omissions: readonly Message[],
  events: Pick<LabEvents, 'inputs' | 'warnings'>,
): RecordSet {
  const logs = [...new Set(motors.flatMap((motor) => motor.logs))];
  const names = new Set(logs.map(({ name }) => name));
  const inputs = logs.map((log): InputSummary => ({
    ...originOf(log),
    kind: 'log',
    columns: log.plan.columns,
    unused_columns: log.plan.unused,
  }));
  const namedByFile = motors.filter((motor) => motor.logs.some(({ isNamedByFile }) => isNamedByFile)).length;
  const { usable, warnings } = reviewCampaign(
    motors.map((motor) => ({ ...motor.detection, group: motor.group, ...placeOf(motor) })),
  );
  return {
    records: usable.map(recordOf),
    timeUnit: 'h',
    inputs: [...inputs, ...events.inputs],
    warnings: [
      ...oncePerColumn(logs.flatMap(({ plan }) => plan.warnings)),
      ...events.warnings,
      ...omissions.filter(({ params }) => 'file' in params && names.has(String(params.file))),
      ...(namedByFile > 1 ? [message('motors_from_file_names', { count: namedByFile })] : []),
      ...warnings,
    ],
    traces: usable.flatMap(({ traces }) => traces),
  };
}
