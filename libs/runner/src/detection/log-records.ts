import { reviewCampaign, type Detection } from '@motorlife/criteria';
import type { InputSummary, LifeRecord, Origin, RecordSet } from '@motorlife/domain';
import type { LogPlan } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import type { LabEvents, PlacedEvent } from '../events/lab-events.ts';
import { withCommonLevels } from '../levels/level-units.ts';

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
  const { worst, best, operatingTemperature, clock, exposure } = detection;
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
    logged: { hours, worst, best, operatingTemperature, clock, ...(exposure && { exposure }) },
  };
}

/** Keeps the first of the warnings that differ only in their place, so that 200 logs of one bench give one. */
function oncePerColumn(warnings: readonly Message[]): Message[] {
  const key = ({ code, params }: Message) => JSON.stringify([code, { ...params, file: null, line: null, value: null }]);
  return [...new Map(warnings.toReversed().map((warning) => [key(warning), warning])).values()].reverse();
}

type PlacedDetection = Parameters<typeof recordOf>[0] & { readonly firstLog: InputSummary };

/** The records with each stress in one unit. A motor's own exposure is in the unit of its first log. */
function recordsInCommonUnits(detections: readonly PlacedDetection[]) {
  const sets = withCommonLevels(
    detections.map((detection) => ({
      records: [recordOf(detection)],
      timeUnit: 'h',
      inputs: [detection.firstLog],
      warnings: [],
      levelUnits:
        detection.stresses && Object.fromEntries(detection.stresses.map(({ column, unit }) => [column, unit])),
    })),
  );
  return {
    records: sets.flatMap(({ records }) => records),
    levelUnits: sets[0]?.levelUnits,
    notes: sets.flatMap(({ warnings }) => warnings),
  };
}

function summaryOf(log: JudgedLog): InputSummary {
  return { ...originOf(log), kind: 'log', columns: log.plan.columns, unused_columns: log.plan.unused };
}

/** The records of the motors that make one sample. */
export function logRecords(
  motors: readonly JudgedMotor[],
  omissions: readonly Message[],
  events: Pick<LabEvents, 'inputs' | 'warnings'>,
): RecordSet {
  const logs = [...new Set(motors.flatMap((motor) => motor.logs))];
  const names = new Set(logs.map(({ name }) => name));
  const namedByFile = motors.filter((motor) => motor.logs.some(({ isNamedByFile }) => isNamedByFile)).length;
  const { usable, warnings } = reviewCampaign(
    motors.map((motor) => ({
      ...motor.detection,
      group: motor.group,
      firstLog: summaryOf(motor.logs[0]!),
      ...placeOf(motor),
    })),
  );
  const { records, levelUnits, notes } = recordsInCommonUnits(usable);
  return {
    records,
    timeUnit: 'h',
    inputs: [...logs.map(summaryOf), ...events.inputs],
    warnings: [
      ...oncePerColumn([...logs.flatMap(({ plan }) => plan.warnings), ...notes]),
      ...events.warnings,
      ...omissions.filter(({ params }) => 'file' in params && names.has(String(params.file))),
      ...(namedByFile > 1 ? [message('motors_from_file_names', { count: namedByFile })] : []),
      ...warnings,
    ],
    ...(levelUnits && { levelUnits }),
    traces: usable.flatMap(({ traces }) => traces),
  };
}
