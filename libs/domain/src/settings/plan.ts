import { refusal } from '@motorlife/messages';
import { check, withoutNulls } from './check.ts';
import { FITTING_SETTINGS } from './fitting.ts';
import { READING_SETTINGS } from './reading.ts';
import { schemaOf, setting, type ValuesOf } from './setting.ts';
import { isEmpty, number, pairs, text } from './values.ts';

const { target, shape, confidence_level, equivalent, language, stress, use, mission, modes } = FITTING_SETTINGS;

/** What sizes a demonstration test. */
export const PLAN_SETTINGS = {
  target: setting({
    // A config file that lists several targets is still read, so that the refusal can say that a plan takes one.
    type: { kind: 'text', schema: target.type.schema },
    section: 'plan',
    label: target.label,
    help: { en: 'what the test must show, such as b10=5000', ko: '시험으로 입증할 목표. 예: b10=5000' },
    placeholder: 'life',
  }),
  shape: setting({
    type: shape.type,
    section: 'plan',
    label: { en: 'Assumed β', ko: '가정한 β' },
    note: { en: 'From earlier tests.', ko: '이전 시험에서 얻은 값.' },
    help: { en: 'the β that is assumed', ko: '가정하는 β' },
    placeholder: 'beta',
  }),
  confidence_level: { ...confidence_level, section: 'plan' as const, help: { en: '0.50 to 0.99', ko: '0.50~0.99' } },
  units: setting({
    type: number({ min: 1, max: 1e9, isWhole: true, allowed: '1, 2, 3, …' }),
    section: 'plan',
    label: { en: 'Motors on test', ko: '시험 시료 수' },
    help: { en: 'the motors on test; the plan gives the time', ko: '시험 시료 수. 필요한 시간을 계산함' },
    placeholder: 'count',
  }),
  test_time: setting({
    type: number({ above: 0, unit: 'time' }),
    section: 'plan',
    label: { en: 'Test time for each', ko: '시료당 시험 시간' },
    help: {
      en: 'the time for each motor; the plan gives their number',
      ko: '시료당 시험 시간. 필요한 시료 수를 계산함',
    },
    placeholder: 'time',
  }),
  failures_allowed: setting({
    type: number({ min: 0, max: 1e6, isWhole: true, allowed: '0, 1, 2, …' }),
    default: 0,
    section: 'plan',
    label: { en: 'Failures allowed', ko: '허용 고장 수' },
    help: { en: 'the failures with which the test still passes', ko: '합격으로 인정하는 고장 수' },
    placeholder: 'count',
  }),
  time_unit: setting({
    type: text('h, cycles, km, …'),
    default: 'h',
    section: 'plan',
    label: READING_SETTINGS.time_unit.label,
    help: { en: 'the unit of test time', ko: '시험 시간의 단위' },
    placeholder: 'unit',
  }),
  equivalent: { ...equivalent, section: 'plan' as const },
  stress: {
    ...stress,
    section: 'plan' as const,
    help: {
      en: 'what uses up life, each as COLUMN=RELATION:COEFFICIENT, such as temperature_c=arrhenius:0.9',
      ko: '수명을 소모하는 스트레스를 각각 열=관계식:계수 형식으로 지정. 예: temperature_c=arrhenius:0.9',
    },
  },
  use: { ...use, section: 'plan' as const },
  mission: { ...mission, section: 'plan' as const },
  test_at: setting({
    type: pairs('COLUMN=VALUE, "temperature_c=190"'),
    section: 'plan',
    label: { en: 'Conditions on the bench', ko: '시험대 조건' },
    help: {
      en: 'the level of each stress on the bench, as COLUMN=VALUE; cycles as COLUMN=60..180/2h',
      ko: '시험대에서의 스트레스 수준을 각각 열=값 형식으로 지정. 사이클은 열=60..180/2h',
    },
    placeholder: 'column=value',
  }),
  modes: {
    ...modes,
    section: 'plan' as const,
    help: { en: "each failure mode's own stress and shape", ko: '고장 모드마다 따로 지정하는 stress, shape' },
  },
  language: { ...language, isCommandOnly: true },
};

/** Exactly one of `units` and `test_time` is given, and `shape` unless there are `modes`. */
export type PlanSettings = ValuesOf<typeof PLAN_SETTINGS> & { target: string };

/** Checks the settings of `plan`. A null or an empty list counts as not given. */
export function parsePlanSettings(raw: Readonly<Record<string, unknown>>): PlanSettings {
  const checked = Object.entries(check(schemaOf(PLAN_SETTINGS), withoutNulls(raw), ''));
  const settings = Object.fromEntries(checked.filter(([, value]) => !isEmpty(value))) as ValuesOf<typeof PLAN_SETTINGS>;
  const { target, shape, modes, units, test_time, failures_allowed } = settings;
  if (target === undefined || (shape ?? modes) === undefined) throw refusal('plan_needs_target_and_shape', {});
  if (typeof target !== 'string') throw refusal('plan_takes_one_target', {});
  if ((units === undefined) === (test_time === undefined)) throw refusal('plan_needs_units_or_time', {});
  if (units !== undefined && units <= failures_allowed)
    throw refusal('plan_too_few_units', { units, failures_allowed });
  return { ...settings, target };
}
