import { hourIn, type Mission } from '@motorlife/domain';
import { message, refusal, type Message } from '@motorlife/messages';
import type { Setup } from './carried-fit.ts';
import type { Course } from './course.ts';

const CALENDAR_UNITS = ['weeks', 'months', 'years'];

/** Ages in km or cycles use up life by the km or cycle, so each condition must weigh by its share of those. */
const needsOtherShares = ({ spells }: Course, timeUnit: string): boolean =>
  spells.length > 1 && hourIn(timeUnit) === undefined && !CALENDAR_UNITS.includes(timeUnit);

/** Refuses a mission whose shares are plainly of time, beside ages that are not. A standstill would count as mileage. */
export function checkSharesApply(service: Course, mission: Mission | undefined, timeUnit: string): void {
  if (mission === undefined || !needsOtherShares(service, timeUnit)) return;
  if (mission.kind === 'log' || (mission.kmPerHour ?? mission.hoursPerYear) !== null)
    throw refusal('mission_needs_time_ages', { mission: mission.origin.name, time_unit: timeUnit });
}

export const shareCautions = ({ service }: Setup, timeUnit: string): Message[] =>
  needsOtherShares(service, timeUnit) ? [message('shares_taken_by_age', { time_unit: timeUnit })] : [];
