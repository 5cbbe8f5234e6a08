import { refusal } from '@motorlife/messages';
import { MOST_THREADS } from '@motorlife/runner';

/** Reads the value of a flag that is no setting. */
export function wholeNumber(name: string, value: string | undefined, least: number, most: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw refusal('invalid_setting', { setting: name, value, allowed: `${least} … ${most}` });
}

export const threadCount = (value: string | undefined) => wholeNumber('threads', value, 1, MOST_THREADS);
