import * as z from 'zod/mini';
import type { ConditionType, Criteria, Range } from '../criteria/criteria.ts';
import { HOLD, parseCriteria, parseRanges } from './conditions.ts';
import { setting, type Choice, type ValuesOf } from './setting.ts';
import { number, ratio, text } from './values.ts';

/** A label is also a name of the failure mode that its condition gives, so a table may use it for that mode. */
export const CONDITION_CHOICES: Readonly<Record<ConditionType, Choice>> = {
  temperature: { label: { en: 'Winding temperature', ko: '권선 온도' } },
  vibration: { label: { en: 'Vibration', ko: '진동' } },
  current_imbalance: { label: { en: 'Current imbalance', ko: '전류 불평형' } },
  efficiency_drop: { label: { en: 'Efficiency drop', ko: '효율 저하' } },
};

/** The schema of the values that `resolveCriteria` reads. */
const readLater = z.unknown();

/** How a log becomes a life record. These belong to an analysis, and key the server's cache of detections. */
export const CRITERIA_SETTINGS = {
  failure_criteria: setting({
    type: { kind: 'criteria', schema: readLater, choices: CONDITION_CHOICES },
    default: 'temperature',
    section: 'logs',
    label: { en: 'Failure criteria', ko: '고장 기준' },
    help: {
      en: 'when a logged motor has failed: one type of condition, or a group of conditions in JSON',
      ko: '로그에서 고장으로 보는 기준. 조건의 종류 하나 또는 JSON으로 적은 조건 그룹',
    },
    placeholder: 'type',
  }),
  threshold: setting({
    type: { kind: 'number', schema: readLater },
    section: 'logs',
    label: { en: 'Threshold', ko: '기준값' },
    help: {
      en: 'of a single condition: in °C, in g or as a fraction; by default 180 °C, 4 g, 15% of imbalance or a 10% drop',
      ko: '조건이 하나일 때의 기준값(°C, g 또는 비율). 기본값은 180 °C, 4 g, 불평형 15%, 효율 저하 10%',
    },
  }),
  hold: setting({
    type: HOLD,
    section: 'logs',
    label: { en: 'Held for', ko: '지속 시간' },
    help: {
      en: 'of a single condition: the seconds for which it must hold; by default 0',
      ko: '조건이 하나일 때 그 조건이 지속되어야 하는 시간(초). 기본값 0',
    },
    placeholder: 'seconds',
  }),
  only_when: setting({
    type: { kind: 'range', several: 'list', schema: readLater },
    section: 'logs',
    label: { en: 'Judge it only while', ko: '판정하는 운전 조건' },
    help: {
      en: 'of a single condition: judge only the samples in these ranges',
      ko: '조건이 하나일 때 이 범위에 든 샘플만 판정',
    },
    placeholder: 'ranges',
  }),
  running_when: setting({
    type: { kind: 'range', several: 'list', schema: readLater },
    section: 'logs',
    label: { en: 'Count age only while', ko: '운전 시간 집계 조건' },
    help: { en: 'count only the time in these ranges', ko: '이 범위에 든 시간만 운전시간으로 집계' },
    placeholder: 'ranges',
  }),
  rated_efficiency: setting({
    type: ratio({ above: 0, max: 1, allowed: '0.95, 95%' }),
    section: 'logs',
    label: { en: 'Rated efficiency', ko: '정격 효율' },
    note: { en: 'The drop is measured from this.', ko: '효율 저하는 이 값을 기준으로 잽니다.' },
    help: { en: 'what an efficiency drop is measured from, such as 0.95', ko: '효율 저하를 재는 기준. 예: 0.95' },
  }),
  min_current: setting({
    type: number({ min: 0, unit: 'A' }),
    default: 1,
    section: 'logs',
    label: { en: 'Idle below', ko: '무부하 판정 전류' },
    note: {
      en: 'Mean phase current under which imbalance and efficiency are not judged.',
      ko: '평균 상전류가 이보다 낮으면 불평형과 효율을 판정하지 않습니다.',
    },
    help: {
      en: 'below this mean phase current, in A, a motor is idle',
      ko: '평균 상전류가 이 값(A)보다 낮으면 무부하로 봄',
    },
    placeholder: 'amperes',
  }),
  max_gap: setting({
    type: number({ above: 0, unit: 's' }),
    section: 'logs',
    label: { en: 'Pause after a gap of', ko: '정지로 보는 공백' },
    note: {
      en: 'For logs with timestamps. Empty: found from the log.',
      ko: '날짜와 시각이 있는 로그에 씁니다. 비워 두면 로그에서 정합니다.',
    },
    help: {
      en: 'a longer step between timestamps, in seconds, is a pause',
      ko: '시각의 간격이 이 값(초)보다 길면 정지로 봄',
    },
    placeholder: 'seconds',
  }),
  events: setting({
    type: text('FILE'),
    section: 'logs',
    label: { en: 'Events file', ko: '이벤트 파일' },
    help: { en: 'what the lab knows: motor,event,time', ko: '시험실이 아는 사실을 적은 파일: motor,event,time' },
    placeholder: 'file',
    isCommandOnly: true,
  }),
};

/** The settings that are short for a field of the one condition. Parsing folds them into `failure_criteria`. */
export const CONDITION_KEYS = ['threshold', 'hold', 'only_when'] as const;

type Unresolved = ValuesOf<typeof CRITERIA_SETTINGS>;

export type CriteriaSettings = Omit<Unresolved, (typeof CONDITION_KEYS)[number] | 'running_when'> & {
  readonly failure_criteria: Criteria;
  readonly running_when: readonly Range[];
};

export function resolveCriteria(values: Unresolved): CriteriaSettings {
  const { failure_criteria, threshold, hold, only_when, running_when, ...otherSettings } = values;
  const overrides = Object.entries({ threshold, hold, only_when }).filter(([, value]) => value !== undefined);
  return {
    failure_criteria: parseCriteria(failure_criteria, Object.fromEntries(overrides)),
    running_when: parseRanges(running_when, 'running_when'),
    ...otherSettings,
  };
}
