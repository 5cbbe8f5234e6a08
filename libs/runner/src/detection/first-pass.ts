import { combine } from '@motorlife/criteria';
import { InputError } from '@motorlife/messages';
import type { LabEvents } from '../events/lab-events.ts';
import type { Log, LogSettings } from '../logs/open-logs.ts';
import { calendars } from '../reducers/calendars.ts';
import { firstPasses } from '../reducers/motors.ts';
import { omissions } from '../reducers/omissions.ts';
import { surveysOf, type SurveyPlan } from '../reducers/surveys.ts';
import type { Run, RunOptions } from '../run/options.ts';

/** What logs are judged with. */
export interface Judging extends Run {
  readonly settings: LogSettings;
  readonly events: LabEvents;
}

/** Takes a step for one motor. If it is refused, and the caller goes on without such motors, this gives null. */
export function unlessRefused<T>(motor: string, { onMotorRefused }: RunOptions, step: () => T): T | null {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError) || !onMotorRefused) throw error;
    onMotorRefused(motor, error.detail);
    return null;
  }
}

/** All that the first pass over the logs gathers. What a motor's own samples come to is listed in `libs/criteria`. */
export function firstPass(logs: readonly Log[], { settings, events, options }: Judging, toSurvey: SurveyPlan) {
  const lab = {
    eventsOf: (motor: string) => unlessRefused(motor, options, () => events.of(motor, logs)),
    // Its events still name a motor that is in the logs.
    noteUnread: (motor: string) => events.of(motor, logs),
  };
  return combine({
    omissions,
    calendars,
    surveys: surveysOf(logs, toSurvey),
    motors: firstPasses({ ...settings, traces: options.traces }, lab),
  });
}
