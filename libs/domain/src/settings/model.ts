import * as z from 'zod/mini';
import { RELATION_NAMES } from '../stress/relations.ts';
import { check, pathTo, withoutNulls } from './check.ts';
import { schemaOf, setting, type ValuesOf, type ValueType } from './setting.ts';
import { MOST_STRESSES, readShapeRange, readStress, SHAPE_LIMITS, writeStress } from './stress.ts';
import { choice, isMap, number, pairs, textOfForm } from './values.ts';

const STRESS_FORM = `COLUMN=RELATION, COLUMN=RELATION:COEFFICIENT (RELATION: ${RELATION_NAMES.join(', ')}), "temperature_c=arrhenius:0.9"`;

const stressText = textOfForm(STRESS_FORM, (text) => {
  const stress = readStress(text);
  return stress && writeStress(stress);
});

const stresses: ValueType<string[]> = {
  ...pairs(STRESS_FORM),
  schema: z.pipe(
    pairs(STRESS_FORM).schema,
    z
      .array(stressText.schema as z.ZodMiniType<string, string>)
      .check(z.maxLength(MOST_STRESSES, `≤ ${MOST_STRESSES} ×`)),
  ),
};

/** What makes one life model. An analysis has these, and so may each of its modes. */
export const MODEL_SETTINGS = {
  distribution: setting({
    type: choice({
      weibull: { label: { en: 'Weibull', ko: '와이블' } },
      lognormal: {
        label: { en: 'Lognormal', ko: '대수정규' },
        note: { en: 'Usual for insulation and fatigue.', ko: '절연 열화와 피로에 흔히 씁니다.' },
      },
      exponential: {
        label: { en: 'Exponential', ko: '지수' },
        note: { en: 'A constant failure rate: β is 1.', ko: '고장률이 일정한 경우로, β가 1입니다.' },
      },
      weibull3: {
        label: { en: 'Three-parameter Weibull', ko: '3모수 와이블' },
        note: { en: 'Nothing fails before a certain age.', ko: '일정 시점 전에는 고장이 나지 않는 경우입니다.' },
      },
      defective: {
        label: { en: 'Defective fraction', ko: '결함 비율' },
        note: { en: 'Only a part of the units can fail.', ko: '일부 시료만 고장 날 수 있는 경우입니다.' },
      },
      mixture: {
        label: { en: 'Mixture', ko: '혼합' },
        note: { en: 'Two populations, one of them weaker.', ko: '수명이 다른 두 모집단이 섞인 경우입니다.' },
      },
    }),
    section: 'fit',
    label: { en: 'Distribution', ko: '수명 분포' },
    help: { en: 'the distribution of lives; by default Weibull', ko: '수명 분포. 기본은 와이블' },
  }),
  shape: setting({
    type: number(SHAPE_LIMITS),
    section: 'fit',
    label: { en: 'Known β', ko: '알려진 β' },
    note: {
      en: 'For few or no failures (Weibayes). Empty: estimated.',
      ko: '고장이 적거나 없을 때 씁니다(와이베이즈). 비워 두면 추정합니다.',
    },
    help: { en: 'a known β, for few or no failures', ko: '고장이 적거나 없을 때 쓰는 알려진 β' },
    placeholder: 'beta',
  }),
  shape_range: setting({
    type: textOfForm(`LOW..HIGH, 1.5..3.5 (${SHAPE_LIMITS.min} ≤ LOW < HIGH ≤ ${SHAPE_LIMITS.max})`, (text) => {
      const range = readShapeRange(text);
      return range && `${range.low}..${range.high}`;
    }),
    section: 'fit',
    label: { en: 'Range of β', ko: 'β의 범위' },
    note: {
      en: 'Where β lies with a chance of 90 %, such as a predecessor’s interval.',
      ko: 'β가 90% 확률로 들어 있는 범위입니다. 이전 설계의 신뢰 구간을 쓸 수 있습니다.',
    },
    help: {
      en: 'where β lies with a chance of 90 %, such as 1.5..3.5, for few or no failures',
      ko: '고장이 적거나 없을 때 쓰는, β가 90% 확률로 들어 있는 범위. 예: 1.5..3.5',
    },
    placeholder: 'low..high',
  }),
  stress: setting({
    type: stresses,
    section: 'questions',
    label: { en: 'Stresses', ko: '스트레스' },
    help: {
      en: `what uses up life, each as COLUMN=RELATION, or COLUMN=RELATION:COEFFICIENT where that is known; the relations are ${RELATION_NAMES.join(', ')}`,
      ko: `수명을 소모하는 스트레스를 각각 열=관계식 형식으로, 계수를 알면 열=관계식:계수 형식으로 지정. 관계식: ${RELATION_NAMES.join(', ')}`,
    },
    placeholder: 'column=relation',
  }),
};

/** One mode's own model. An empty `stress` says that the mode ages by its hours alone. */
export type ModeSettings = ValuesOf<typeof MODEL_SETTINGS>;

export const MOST_DECLARED_MODES = 20;
const MODES_FORM = '{ "winding": { "stress": ["temperature_c=arrhenius:0.9"], "shape": 3 }, … }';
const MODEL_SCHEMA = schemaOf(MODEL_SETTINGS);

/** Each mode's name with its settings, from a map of them or from GraphQL's list, in which each has its `mode`. */
function entriesOf(modes: unknown): [name: unknown, model: unknown][] {
  if (isMap(modes)) return Object.entries(modes);
  if (!Array.isArray(modes) || !modes.every(isMap)) return [[null, null]];
  return modes.map(({ mode, ...model }) => [mode, model]);
}

function readModes(modes: unknown, context: z.core.ParsePayload): Record<string, ModeSettings> {
  const entries = entriesOf(modes);
  const names = entries.map(([name]) => (typeof name === 'string' ? name.trim() : ''));
  if (names.includes('') || new Set(names).size < names.length || names.length > MOST_DECLARED_MODES) {
    const message = names.length > MOST_DECLARED_MODES ? `≤ ${MOST_DECLARED_MODES} ×` : MODES_FORM;
    context.issues.push({ code: 'custom', input: modes, message });
    return z.NEVER;
  }
  const checked = entries.map(([, model], index): [string, ModeSettings] => {
    const name = names[index]!;
    const given = isMap(model) ? withoutNulls(model) : (model ?? {});
    return [name, check(MODEL_SCHEMA, given, pathTo('modes', name))];
  });
  // Equal settings must compare as equal, in whichever order they were written.
  return Object.fromEntries(checked.sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const modeModels: ValueType<Record<string, ModeSettings>> = { kind: 'modes', schema: z.transform(readModes) };
