import { deniedWord, flagValue, statusWord } from './statuses.ts';
import { fold } from './text.ts';

const NOTHING = /^(none|na|nil|ntf|nff|없음|해당없음|keine?|なし|無し|)$/;

const SURVIVAL = [
  /\b(running|still|suspended|censored|survived|removed|ok|end of test|läuft)\b/i,
  /\b(no|not|without|ohne|kein) (fail|fault|damage|defect|ausfall|befund|schaden)/i,
  /중단|미고장|철거|정상|진행|(고장|이상) ?없|打ち?切|継続|正常|(故障|異常)(なし|無)/,
];

const FAILURE =
  /\b(fail|seiz|burn|broke|short|damage|crack)|ausfall|ausgefallen|defekt|schaden|schluss|고장|소손|소착|파손|파괴|단락|故障|焼損|焼き?付|破損|短絡/i;

/** Whether a cell for a failure's mode or cause says that there was none. */
export const saysNothing = (cell: string): boolean => NOTHING.test(fold(cell)) || flagValue(cell) === false;

/** Whether free text says that a unit had not failed. */
export const speaksOfSurvival = (cell: string): boolean =>
  (cell.length > 1 && statusWord(cell) === 'suspended') || SURVIVAL.some((pattern) => pattern.test(cell));

export const speaksOfFailure = (cell: string): boolean =>
  FAILURE.test(cell) && deniedWord(cell) === undefined && !speaksOfSurvival(cell);
