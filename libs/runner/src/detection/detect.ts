import { Motor } from '@motorlife/criteria';
import type { Detection } from '@motorlife/criteria';
import type { Settings } from '@motorlife/domain';
import { Slot } from '@motorlife/ingest';
import type { Label } from '@motorlife/ingest';
import { InputError, message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { naturalOrder } from '../inputs/names.ts';
import type { Log } from '../logs/open-logs.ts';
import type { PlacedBlock } from '../logs/placed-block.ts';
import { scanLogs } from '../logs/scan-logs.ts';
import { inRunOrder } from '../motor-files/run-order.ts';
import { Calendars, settleCalendars } from '../reducers/calendars.ts';
import type { LogSurvey } from '../reducers/survey.ts';
import type { ByteMeter, RunOptions } from '../run/options.ts';
import type { LabEvents } from './lab-events.ts';

export const MOST_MOTORS = 20_000;

export interface Detected {
  readonly detection: Detection;
  readonly group: string | null;
  readonly logs: readonly Log[];
}

/** Hands each sample of a block to its motor. `motorFor` gives null for samples that are not wanted. */
function feed(placed: PlacedBlock, motorFor: (label: Label, line: number) => Motor | null): void {
  const { log, block, firstLine, firstSample } = placed;
  const { values, samples, labels } = block;
  const { width, axis } = log.plan.scan;
  const states = labels.map((label) => label.states?.[0] ?? 'silent');
  const hasStatus = states.some((state) => state !== 'silent');
  const passes: (Motor['pass'] | null | undefined)[] = labels.map(() => undefined);
  for (let sample = 0, at = 0; sample < samples; sample++, at += width) {
    const label = values[at + Slot.Label]! | 0;
    const line = firstLine + (values[at + Slot.Line]! | 0);
    let pass = passes[label];
    if (pass === undefined) pass = passes[label] = motorFor(labels[label]!, line)?.pass ?? null;
    if (hasStatus) pass?.noteStatus(states[label]!, log, line);
    const time = axis === null ? values[at + Slot.Time]! : axis.origin + axis.step * (firstSample + sample);
    pass?.sample(log, line, time, values, at);
  }
  for (const pass of passes) pass?.flush();
}

/** Warnings of the rows that a block left out, added to those of earlier blocks. */
function noteOmissions(notes: Map<string, Message>, { log, block, firstLine }: PlacedBlock): void {
  for (const [code, { rows, line }] of [
    ['cut_line', block.cut],
    ['rows_skipped', block.skipped],
  ] as const) {
    const key = `${code} ${log.name}`;
    const earlier = notes.get(key);
    const first = earlier?.code === code ? earlier.params : { file: log.name, line: firstLine + line, rows: 0 };
    if (rows > 0) notes.set(key, message(code, { ...first, rows: first.rows + rows }));
  }
}

/** Judges the logs, motor by motor, reading again only those whose motors ask for it. */
export async function detect(
  logs: readonly Log[],
  settings: Settings,
  events: LabEvents | null,
  meter: ByteMeter,
  options: RunOptions,
  surveys?: ReadonlyMap<Log, LogSurvey>,
) {
  const rules = { ...settings, traces: options.traces };
  const motors = new Map<string, { motor: Motor; group: string | null; detection: Detection | null }>();
  const omissions = new Map<string, Message>();
  settleCalendars(logs);
  const calendars = new Calendars();
  const refused = new Set<string>();
  function unlessRefused<T>(name: string, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError) || !options.onMotorRefused) throw error;
      options.onMotorRefused(name, error.detail);
      refused.add(name);
      motors.delete(name);
      return undefined;
    }
  }

  const goByName = settings.restarts === 'add' || logs.some(({ timeKind }) => timeKind === 'time_of_day');
  const ordered = goByName
    ? inRunOrder(logs, ({ input }) => input.path)
    : logs.toSorted((a, b) => naturalOrder(a.input.path, b.input.path));
  for await (const placed of scanLogs(ordered, meter, options)) {
    const { log } = placed;
    noteOmissions(omissions, placed);
    calendars.add(placed);
    surveys?.get(log)?.add(placed);
    feed(placed, ({ motor, group, kept }, line) => {
      const name = motor ?? log.motor!;
      let entry = motors.get(name);
      if (!kept) {
        // Its events still name a motor that is in the logs.
        events?.of(name, logs);
        return null;
      }
      if (entry === undefined) {
        if (motors.size === MOST_MOTORS) throw refusal('too_many_motors', { file: log.name, limit: MOST_MOTORS });
        const own = refused.has(name) ? undefined : unlessRefused(name, () => events?.of(name, logs) ?? []);
        if (own === undefined) return null;
        entry = { motor: new Motor(name, rules, own, log.timeKind), group, detection: null };
        motors.set(name, entry);
      }
      if (entry.group !== group)
        throw refusal('group_varies', { motor: name, file: log.name, line, column: settings.by ?? '' });
      return entry.motor;
    });
  }

  for (const { motor } of motors.values()) motor.runningTimes = calendars.of(motor.name);
  for (let open = [...motors.values()]; open.length > 0;) {
    for (const entry of open) entry.detection = unlessRefused(entry.motor.name, () => entry.motor.review()) ?? null;
    open = open.filter(({ motor, detection }) => detection === null && !refused.has(motor.name));
    // Motors that share their files, in the same order, share the next pass over them.
    const rounds = new Map<string, Map<string, Motor>>();
    for (const { motor } of open) {
      const key = JSON.stringify(motor.files.map(({ name }) => name));
      if (!rounds.has(key)) meter.expect((motor.files as Log[]).reduce((sum, { input }) => sum + input.source.size, 0));
      rounds.set(key, (rounds.get(key) ?? new Map<string, Motor>()).set(motor.name, motor));
    }
    for (const round of rounds.values()) {
      for await (const placed of scanLogs([...round.values()][0]!.files as Log[], meter, options)) {
        feed(placed, ({ motor, kept }) => (kept ? (round.get(motor ?? placed.log.motor!) ?? null) : null));
      }
    }
  }
  const detected = [...motors.values()].map(({ motor, group, detection }): Detected => ({
    detection: detection!,
    group,
    logs: motor.files as Log[],
  }));
  return { detected, omissions: [...omissions.values()] };
}
