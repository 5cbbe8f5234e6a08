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
    help: 'when a logged motor has failed: one type of condition, or a group of conditions in JSON',
    placeholder: 'type',
  }),
  threshold: setting({
    type: { kind: 'number', schema: readLater },
    section: 'logs',
    label: { en: 'Threshold', ko: '기준값' },
    help: 'of a single condition: in °C, in g or as a fraction; by default 180 °C, 4 g, 15% of imbalance or a 10% drop',
  }),
  hold: setting({
    type: HOLD,
    section: 'logs',
    label: { en: 'Held for', ko: '지속 시간' },
    help: 'of a single condition: the seconds for which it must hold; by default 0',
    placeholder: 'seconds',
  }),
  only_when: setting({
    type: { kind: 'range', several: 'list', schema: readLater },
    section: 'logs',
    label: { en: 'Judge it only while', ko: '판정하는 운전 조건' },
    help: 'of a single condition: judge only the samples in these ranges',
    placeholder: 'ranges',
  }),
  running_when: setting({
    type: { kind: 'range', several: 'list', schema: readLater },
    section: 'logs',
    label: { en: 'Count age only while', ko: '운전 시간 집계 조건' },
    help: 'count only the time in these ranges',
    placeholder: 'ranges',
  }),
  rated_efficiency: setting({
    type: ratio({ above: 0, max: 1, allowed: '0.95, 95%' }),
    section: 'logs',
    label: { en: 'Rated efficiency', ko: '정격 효율' },
    note: { en: 'The drop is measured from this.', ko: '효율 저하는 이 값을 기준으로 잽니다.' },
    help: 'what an efficiency drop is measured from, such as 0.95',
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
    help: 'below this mean phase current, in A, a motor is idle',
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
    help: 'a longer step between timestamps, in seconds, is a pause',
    placeholder: 'seconds',
  }),
  events: setting({
    type: text('FILE'),
    section: 'logs',
    label: { en: 'Events file', ko: '이벤트 파일' },
    help: 'what the lab knows: motor,event,time',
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
