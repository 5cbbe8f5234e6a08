import { message } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import type { Detection } from './conclude.ts';

const EARLY_SHARE = 0.9;

/** What shows only when motors stand side by side, and the motors that can enter a fit. */
export function reviewCampaign(detections: readonly Detection[]): { usable: Detection[]; warnings: Message[] } {
  const warnings = detections.flatMap((detection) => detection.warnings);
  for (const { motor, status, hours, cause, reading } of detections) {
    if (hours > 0) continue;
    const place = 'file' in cause ? { file: cause.file.name, line: cause.line } : { file: null, line: null };
    const dead = message('dead_on_arrival', { ...place, motor, channel: reading?.channel ?? null });
    warnings.push(status === 'failed' ? dead : message('no_age', { motor }));
  }
  const usable = detections.filter(({ hours }) => hours > 0);
  const longest = detections.reduce((most, { loggedHours }) => Math.max(most, loggedHours), 0);
  const suspended = usable.filter(({ status }) => status === 'suspended');
  // A motor that seizes just stops logging, and would pass for a survivor.
  const early = suspended.filter(({ hours, cause }) => 'file' in cause && hours < EARLY_SHARE * longest);
  if (early.length > 0) {
    const motors = early.map(({ motor, hours }) => ({ motor, hours }));
    warnings.push(message('ended_early', { motors, suspensions: suspended.length, longest_hours: longest }));
  }
  return { usable, warnings };
}
