import type { Status } from '@motorlife/analysis';
import { fold } from './text.ts';

const WORDS: Readonly<Record<Status, string>> = {
  failed: `f fail failed failure failures broken broke dead died exact ng nok nio ausfall ausgefallen defekt
    고장 고장남 고장발생 파손 불량 실패 소손 불합격`,
  suspended: `s c rc susp suspend suspended suspension censor censored rightcensored right running run survived
    surviving survivor alive ok good pass passed removed stopped unfailed notfailed nofailure runout working intact
    stillrunning ongoing intest p complete completed io durchläufer 중도절단 우측중도절단 관측중단 중도중단 절단 중단 중지 정상 양호 생존 합격 미고장 무고장
    고장없음 가동중 운전중 진행중 시험중 미파손`,
  interval: 'i interval intervalcensored left leftcensored 구간 구간고장 구간중도절단 좌측중도절단',
};

export const STATUS_WORDS = new Map(
  (Object.keys(WORDS) as Status[]).flatMap((status) =>
    WORDS[status].split(/\s+/).map((word) => [word, status] as const),
  ),
);

const YES = new Set('true t y yes ja wahr o 예 네 참 유'.split(' '));
const NO = new Set('false f n no nein falsch 아니오 아니요 거짓 무'.split(' '));

export const statusWord = (cell: string): Status | undefined => STATUS_WORDS.get(fold(cell));

export const isLeftCensored = (cell: string): boolean => /^(left|좌측)/.test(fold(cell));

/** 1/0, true/false or Y/N. */
export function flagValue(cell: string): boolean | undefined {
  const digit = /^([01])([.,]0+)?(e\+?0+)?$/i.exec(cell.normalize('NFKC'))?.[1];
  if (digit !== undefined) return digit === '1';
  if (/^[○◯]$/.test(cell)) return true;
  return YES.has(fold(cell)) ? true : NO.has(fold(cell)) ? false : undefined;
}
