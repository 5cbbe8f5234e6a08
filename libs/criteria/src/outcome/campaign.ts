import { message, type Message } from '@motorlife/messages';
import type { Detection } from './detection.ts';

/** A log that is shorter than this share of the longest has ended early. */
const EARLY_SHARE = 0.9;
/** In seconds. Benches do not write, nor people copy, all their files at one moment. */
const LEAST_LAG = 3600;
const STEPS_OF_LAG = 1.5;

/** Whether its log runs to the campaign's newest samples. */
function isStillLogging({ clock }: Detection, newest: number): boolean {
  return clock !== null && newest - clock.last <= Math.max(LEAST_LAG, STEPS_OF_LAG * clock.step);
}

/** At worst, a motor whose log ended early failed then, unless it may have failed sooner. */
function asSuspect<Motor extends Detection>(detection: Motor): Motor {
  const hours = Math.min(detection.hours, detection.worst?.hours ?? Infinity);
  if (detection.worst?.status === 'failed' && detection.worst.hours === hours) return detection;
  const { exposure } = hours === detection.hours ? detection : detection.worst!;
  const worst = { code: 'ended_early', status: 'failed', hours, mode: null, ...(exposure && { exposure }) } as const;
  return { ...detection, worst };
}

function zeroAgeWarning({ motor, status, mode, cause, reading }: Detection): Message {
  if (status === 'suspended') return message('no_age', { motor });
  const place = cause.kind === 'line' ? { file: cause.file.name, line: cause.line } : { file: null, line: null };
  return message('dead_on_arrival', { ...place, motor, channel: reading?.channel ?? null, mode });
}

/** Gives the motors that can enter a fit, and all warnings, with those that come from comparing the motors. */
export function reviewCampaign<Motor extends Detection>(
  detections: readonly Motor[],
): { usable: Motor[]; warnings: Message[] } {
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
  const endsEarly = (detection: Detection) =>
    detection.loggedHours < EARLY_SHARE * longest && !detection.isEndExplained && !isStillLogging(detection, newest);
  const early = new Set(suspended.filter(endsEarly));
  if (early.size > 0) {
    const motors = [...early].map(({ motor, hours }) => ({ motor, hours }));
    warnings.push(message('ended_early', { motors, suspensions: suspended.length, longest_hours: longest }));
  }
  return { usable: aged.map((detection) => (early.has(detection) ? asSuspect(detection) : detection)), warnings };
}
