import {
  addFactors,
  addSample,
  addStatus,
  flush,
  startPass,
  type LogFile,
  type MotorEvent,
  type Pass,
  type Rules,
} from '@motorlife/criteria';
import type { Settings } from '@motorlife/domain';
import { Slot, type Label } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import type { LogBlock, LogReducer } from './reduce-logs.ts';

export const MOST_MOTORS = 20_000;

/** Hands each sample of a block to its motor's pass. `passFor` gives null for samples that are not wanted. */
function feed(
  { log, logId, block, firstLine, firstSample }: LogBlock,
  passFor: (label: Label, line: number) => Pass | null,
): void {
  const { values, samples, labels } = block;
  const { width, axis } = log.plan.scan;
  const { name, timeKind, isUtc, channels, factors } = log;
  const file: LogFile = { id: logId, name, timeKind, isUtc, channels, factors };
  const hasFactors = log.plan.factors.length > 0;
  const states = labels.map((label) => label.states?.[0] ?? 'silent');
  const hasStatus = states.some((state) => state !== 'silent');
  const passes: (Pass | null | undefined)[] = labels.map(() => undefined);
  for (let sample = 0, at = 0; sample < samples; sample++, at += width) {
    const label = values[at + Slot.Label]! | 0;
    const line = firstLine + (values[at + Slot.Line]! | 0);
    if (passes[label] === undefined) passes[label] = passFor(labels[label]!, line);
    const pass = passes[label];
    if (pass === null) continue;
    if (hasStatus) addStatus(pass, states[label]!, file, line);
    if (hasFactors) addFactors(pass, labels[label]!.factors!);
    const time = axis === null ? values[at + Slot.Time]! : axis.origin + axis.step * (firstSample + sample);
    addSample(pass, file, line, time, values, at);
  }
  for (const pass of passes) if (pass) flush(pass);
}

interface FoundMotor {
  readonly pass: Pass;
  /** Its value in the `by` column. */
  readonly group: string | null;
}

interface Lab {
  /** Null leaves the motor out. */
  eventsOf(motor: string): readonly MotorEvent[] | null;
  /** Is told of a motor whose rows `where` leaves out. */
  noteUnread(motor: string): void;
}

/** Starts a pass for each motor that the logs name, and feeds it. A motor that is left out has null. */
export const firstPasses = (
  rules: Rules & Pick<Settings, 'by'>,
  lab: Lab,
): LogReducer<Map<string, FoundMotor | null>, FoundMotor[]> => ({
  start: () => new Map(),

  add(motors, block) {
    const { log } = block;
    feed(block, ({ motor, group, kept }, line) => {
      const name = motor ?? log.motor!;
      if (!kept) {
        lab.noteUnread(name);
        return null;
      }
      if (!motors.has(name)) {
        if (motors.size === MOST_MOTORS) throw refusal('too_many_motors', { file: log.name, limit: MOST_MOTORS });
        const events = lab.eventsOf(name);
        motors.set(name, events && { pass: startPass({ name, rules, events, timeKind: log.timeKind }), group });
      }
      const found = motors.get(name);
      if (found && found.group !== group) {
        throw refusal('group_varies', { motor: name, file: log.name, line, column: rules.by ?? '' });
      }
      return found?.pass ?? null;
    });
  },

  finish: (motors) => [...motors.values()].filter((found) => found !== null),
});

/** Feeds passes that have been started, and passes over the samples of other motors. */
export const laterPasses = (passes: readonly Pass[]): LogReducer<Map<string, Pass>, void> => ({
  start: () => new Map(passes.map((pass) => [pass.motor.name, pass])),
  add: (byMotor, block) =>
    feed(block, ({ motor, kept }) => (kept ? (byMotor.get(motor ?? block.log.motor!) ?? null) : null)),
  finish: () => undefined,
});
