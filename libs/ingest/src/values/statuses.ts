import type { Status } from '@motorlife/domain';
import { fold } from './text.ts';

/** Suspensions that were taken off the test, and so run no further. */
const REMOVED = `removed removal removedfromtest withdrawn pulled takenoff takenout dismounted retired stopped teststopped
  aborted terminated discontinued ausgebaut abgebrochen entnommen gestoppt
  철거 탈거 제거 철수 중지 시험중단 시험중지 시험철수 撤去 取り外し 中止 試験中止`;

/** Suspensions that only say that a unit's test is over, as it also is once the unit has failed. */
const OVER = 'complete completed endoftest 시험종료 시험완료 중단 中断';

const WORDS: Readonly<Record<Status, string>> = {
  failed: `f fail failed failure failures exactfailure broken broke dead died exact ng nok nio seized burnt burned burntout
    burnedout burnout shorted ausfall ausgefallen defekt durchgebrannt
    고장 고장남 고장발생 파손 불량 실패 소손 소착 고착 절연파괴 불합격 故障 破損 焼損 不合格 失效`,
  suspended: `s c rc susp suspend suspended suspension censor censored rightcensored right running run survived
    surviving survivor alive ok good pass passed unfailed runout working intact healthy operating inservice
    stillrunning ongoing intest ontest p io inordnung durchläufer läuft läuftnoch zensiert intakt
    중도절단 우측중도절단 관측중단 중도중단 절단 정상 양호 생존 합격 이상없음 이상무 가동중 운전중 진행중 시험중
    打ち切り 打切り 打切 正常 合格 継続 継続中 試験中 稼働中 異常なし 删失 截尾 ${REMOVED} ${OVER}`,
  interval: 'i interval intervalcensored left leftcensored 구간 구간고장 구간중도절단 좌측중도절단',
};

const wordsIn = (list: string): string[] => list.split(/\s+/);

export const STATUS_WORDS = new Map(
  (Object.keys(WORDS) as Status[]).flatMap((status) => wordsIn(WORDS[status]).map((word) => [word, status] as const)),
);
const REMOVED_WORDS = new Set(wordsIn(REMOVED));
const ENDED_WORDS = new Set([...REMOVED_WORDS, ...wordsIn(OVER)]);

const YES = new Set('true t y yes ja wahr o 예 네 참 유 はい 有'.split(' '));
const NO = new Set('false f n no nein falsch 아니오 아니요 거짓 무 いいえ 無'.split(' '));

/** What a word denies: `failed` of "not failed", `고장` of 미고장 and 고장 없음. */
export function deniedWord(cell: string): string | undefined {
  const [, afterDenial, beforeDenial] =
    /^(?:not(?:yet)?|no|kein|nicht|미|무|未|無)(.{2,})$|^(.{2,})(?:free|없음|なし|無し)$/.exec(fold(cell)) ?? [];
  return afterDenial ?? beforeDenial;
}

export function statusWord(cell: string): Status | undefined {
  const known = STATUS_WORDS.get(fold(cell));
  if (known !== undefined) return known;
  return STATUS_WORDS.get(deniedWord(cell) ?? '') === 'failed' ? 'suspended' : undefined;
}

export const meansRemoved = (cell: string): boolean => REMOVED_WORDS.has(fold(cell));

/** Whether a status says that a unit's test has ended, without saying why. */
export const meansEnded = (cell: string): boolean => ENDED_WORDS.has(fold(cell));

export const isLeftCensored = (cell: string): boolean => /^(left|좌측)/.test(fold(cell));

/** 1/0, true/false or Y/N. */
export function flagValue(cell: string): boolean | undefined {
  const digit = /^([01])([.,]0+)?(e\+?0+)?$/i.exec(cell.normalize('NFKC'))?.[1];
  if (digit !== undefined) return digit === '1';
  if (/^[○◯]$/.test(cell)) return true;
  if (YES.has(fold(cell))) return true;
  return NO.has(fold(cell)) ? false : undefined;
}

/** What a bench's status says. It may run again after a trip, but not after a failure. `silent` says nothing. */
export type BenchState = 'failed' | 'tripped' | 'running' | 'silent';

const TRIPPED =
  /^(fault(ed)?|trip(ped)?|error|err|emergencystop|estop|störung|fehler|트립|에러|오류|이상|비상정지|異常)\d*$/;
const AT_WORK = /^(on|active|auto|normal|test(ing)?|betrieb|운전|가동|구동|運転中?)$/;

/** What a row's status cells say together. */
export function benchState(cells: readonly string[]): BenchState {
  if (cells.some((cell) => statusWord(cell) === 'failed')) return 'failed';
  if (cells.some((cell) => TRIPPED.test(fold(cell)))) return 'tripped';
  const saysRunning = (cell: string) =>
    AT_WORK.test(fold(cell)) || (statusWord(cell) === 'suspended' && !meansEnded(cell));
  return cells.some(saysRunning) ? 'running' : 'silent';
}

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
