import { summaryOf } from '@motorlife/domain';
import { formatLife, tidy } from '@motorlife/messages';
import type { KeptFit } from '../trail/rows.ts';

/** The number by which a reader ties a verified fit to its report. A test without a failure has only a bound. */
export function b10Of(result: KeptFit['result']) {
  const { estimate, lower } = summaryOf(result).b10;
  const withUnit = (life: number) => `${formatLife(life)} ${result.time_unit}`;
  if (estimate !== null) return { b10: withUnit(estimate) };
  if (lower === null) return { b10: '–' };
  const { confidence_level: level, sides } = result;
  const oneSided = sides === 'two' ? (1 + level) / 2 : level;
  return { b10: '–', bound: { life: withUnit(lower), percent: tidy(100 * oneSided) } };
}
