import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Detection } from './conclude.ts';

const EARLY_SHARE = 0.9;
/** In seconds. Benches do not write, nor people copy, all their files at one moment. */
const LEAST_LAG = 3600;
const STEPS_OF_LAG = 1.5;

/** Whether its log runs to the campaign's newest samples. */
function isStillLogging({ clock }: Detection, newest: number): boolean {
  return clock !== null && newest - clock.last <= Math.max(LEAST_LAG, STEPS_OF_LAG * clock.step);
}

/** At worst, a motor whose log ended early failed then, unless it may have failed sooner. */
function asSuspect(detection: Detection): Detection {
  const hours = Math.min(detection.hours, detection.worst?.hours ?? Infinity);
  if (detection.worst?.status === 'failed' && detection.worst.hours === hours) return detection;
  return { ...detection, worst: { code: 'ended_early', status: 'failed', hours, mode: null } };
}

function zeroAgeWarning({ motor, status, mode, cause, reading }: Detection): Message {
  if (status === 'suspended') return message('no_age', { motor });
  const place = 'file' in cause ? { file: cause.file.name, line: cause.line } : { file: null, line: null };
  return message('dead_on_arrival', { ...place, motor, channel: reading?.channel ?? null, mode });
}

/** What shows only when motors stand side by side, and the motors that can enter a fit. */
export function reviewCampaign(detections: readonly Detection[]): { usable: Detection[]; warnings: Message[] } {
  const aged = detections.filter(({ hours }) => hours > 0);
  const warnings = [
    ...detections.flatMap((detection) => detection.warnings),
    ...detections.filter(({ hours }) => !(hours > 0)).map(zeroAgeWarning),
  ];
  const longest = detections.reduce((most, { loggedHours }) => Math.max(most, loggedHours), 0);
  // A motor with no clock may have run until any time.
  const newest = aged.reduce((most, { clock }) => Math.max(most, clock?.last ?? Infinity), -Infinity);
  const suspended = aged.filter(({ status }) => status === 'suspended');
  // A motor that seizes just stops logging, and would pass for a survivor.
  const early = new Set(
    suspended.filter(
      (one) => one.loggedHours < EARLY_SHARE * longest && !one.isEndExplained && !isStillLogging(one, newest),
    ),
  );
  if (early.size > 0) {
    const motors = [...early].map(({ motor, hours }) => ({ motor, hours }));
    warnings.push(message('ended_early', { motors, suspensions: suspended.length, longest_hours: longest }));
  }
  return { usable: aged.map((one) => (early.has(one) ? asSuspect(one) : one)), warnings };
}
