const en = { on: 'on', off: 'off', none: 'None', automatic: 'Automatic' };
const ko: typeof en = { on: '켬', off: '끔', none: '없음', automatic: '자동' };

/** The values of settings that are neither numbers nor choices. */
export const settingValueLabels = { en, ko };
