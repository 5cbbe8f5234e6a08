/**
 * Reducers over a motor's samples: failure detection with its evidence, and the summaries and exposure that go with a record.
 *
 *     startPass → addSample (join/ → samples/ → failure/, reducers/ and duty/ → bins/) → finishPass (outcome/) → reviewCampaign
 */
export type { Channel, LogFile, MotorEvent, Rules } from './log/log.ts';
export { finishPass } from './motor/finish-pass.ts';
export { addFactors, addSample, addStatus, flush, startPass } from './motor/pass.ts';
export type { Pass } from './motor/pass.ts';
export { reviewCampaign } from './outcome/campaign.ts';
export type { Detection } from './outcome/detection.ts';
export { combine } from './reducers/reducer.ts';
export type { Reducer } from './reducers/reducer.ts';
