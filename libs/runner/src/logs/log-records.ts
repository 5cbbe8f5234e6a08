import type { InputSummary, LifeRecord, Origin, RecordSet, Settings } from '@motorlife/analysis';
import { reviewCampaign } from '@motorlife/criteria';
import type { Detection } from '@motorlife/criteria';
import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Detected } from './detect.ts';
import type { LabEvents, PlacedEvent } from './lab-events.ts';
import type { Log } from './open-logs.ts';

const originOf = ({ name, sha256 }: Origin): Origin => ({ name, sha256 });

function recordOf(detection: Detection, group: string | null, events: LabEvents | null): LifeRecord {
  const { motor, hours, status, mode, cause, reading } = detection;
  const [file, line] = 'file' in cause ? [cause.file as Log, cause.line] : [events!.input, (cause as PlacedEvent).line];
  return {
    motor,
    time: hours,
    status,
    start: null,
    count: 1,
    mode,
    temperature: null,
    group,
    origin: originOf(file),
    line,
    reading,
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
  const logs = [...new Set(detected.flatMap((one) => one.logs))];
  const { usable, warnings } = reviewCampaign(detected.map(({ detection }) => detection));
  const names = new Set(logs.map(({ name }) => name));
  const unnamed =
    (settings.motor ?? settings.motor_pattern) === undefined ? logs.filter((log) => log.motor !== null) : [];
  const inputs = logs.map((log): InputSummary => ({ ...originOf(log), kind: 'log', columns: log.plan.columns }));
  return {
    records: usable.map((detection) => recordOf(detection, detected[0]!.group, events)),
    timeUnit: 'h',
    inputs: events ? [...inputs, events.input] : inputs,
    warnings: [
      ...oncePerColumn(logs.flatMap(({ plan }) => plan.warnings)),
      ...(events?.warnings ?? []),
      ...omissions.filter(({ params }) => 'file' in params && names.has(String(params.file))),
      ...(unnamed.length > 1 ? [message('motors_from_file_names', { count: unnamed.length })] : []),
      ...warnings,
    ],
    traces: usable.flatMap(({ traces }) => traces),
  };
}
