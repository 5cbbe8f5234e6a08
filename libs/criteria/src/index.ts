/**
 * Failure conditions over a motor's samples, with evidence.
 *
 *     samples → Motor.pass (join/: order, overlaps, ages → judge/: sensors, stretches, onsets) → Motor.review → reviewCampaign
 */
export { reviewCampaign } from './campaign.ts';
export type { Detection } from './conclude.ts';
export type { Channel, LogFile, MotorEvent, Rules } from './log/log.ts';
export { Motor } from './motor.ts';
