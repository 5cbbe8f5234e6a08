import type { CriteriaSettings } from '@motorlife/domain';
import { judgeStored } from '@motorlife/evidence';
import type { Message } from '@motorlife/messages';
import type { LogGroup } from '@motorlife/runner';

/** A task: judges the motors of a group that can be judged, and says why each other cannot. */
export async function judgeEach(
  asked: { group: LogGroup; criteria: CriteriaSettings },
  { store, options }: Parameters<typeof judgeStored>[1],
) {
  const refusals = new Map<string, Message>();
  const onMotorRefused = (motor: string, why: Message) => void refusals.set(motor, why);
  return { judged: await judgeStored(asked, { store, options: { ...options, onMotorRefused } }), refusals };
}
