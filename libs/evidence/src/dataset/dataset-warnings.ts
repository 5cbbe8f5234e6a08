import type { Code, Message } from '@motorlife/messages';

const CODES: readonly Code[] = [
  'events_without_log',
  'marks_without_log',
  'mark_follows_log',
  'excluded_motor_counted',
  'criteria_laxer',
];

/**
 * Whether a warning is about a dataset as a whole. No file shows these, yet a verdict may depend on them, so a
 * reproduction takes them over from the stored fit.
 */
export const isOfDataset = ({ code }: Message): boolean => CODES.includes(code);
