import { check, withoutNulls } from './check.ts';
import type { ModeSettings } from './model.ts';
import { schemaOf, setting, type ValuesOf } from './setting.ts';
import { readShapeRange, SHAPE_LIMITS } from './stress.ts';
import { isWithin, ratio, repeatableSet, textOfForm, toNumber } from './values.ts';

/** What is assumed of one design's β. */
export interface DesignShape {
  readonly label: string;
  readonly model: Pick<ModeSettings, 'shape' | 'shape_range'>;
}

/** Reads `DESIGN=2.5` or `DESIGN=1.5..3.5`. The name may itself hold a `=`. */
function readDesignShape(text: string): DesignShape | undefined {
  const [, label, value] = /^\s*(\S.*?)\s*=([^=]+)$/su.exec(text) ?? [];
  if (label === undefined || value === undefined) return undefined;
  if (isWithin(toNumber(value), SHAPE_LIMITS)) return { label, model: { shape: toNumber(value) } };
  const range = readShapeRange(value);
  return range && { label, model: { shape_range: `${range.low}..${range.high}` } };
}

const designShape = textOfForm(`DESIGN=β, DESIGN=LOW..HIGH (${SHAPE_LIMITS.min} … ${SHAPE_LIMITS.max})`, (text) =>
  readDesignShape(text) ? text : undefined,
);

/** What a comparison takes beside the settings of its fits. No fit stores these. */
export const COMPARISON_SETTINGS = {
  margin: setting({
    // Below a half lie the two likely slips: 20 % for "a fifth worse", and 1.2, which reads as 1.2 %.
    type: ratio({ min: 0.5, max: 1, allowed: '0.50 … 1 (50% … 100%)' }),
    section: 'questions',
    label: { en: 'Must reach at least', ko: '최소 요구 수명비' },
    note: { en: 'Of the baseline’s life.', ko: '기준 설계의 수명 대비 비율입니다.' },
    help: {
      en: "the share of the first design's life that another must reach to be not worse, such as 0.8",
      ko: '동등 이상으로 판정하는 데 필요한, 첫 설계 대비 최소 수명비. 예: 0.8',
    },
  }),
  shape_of: setting({
    type: repeatableSet(designShape),
    section: 'fit',
    label: { en: 'Known β of one design', ko: '설계별로 알려진 β' },
    help: {
      en: 'a known β, or a range for it, for one design alone, such as new=2.5 or new=1.5..3.5',
      ko: '한 설계에만 적용할 알려진 β 또는 그 범위. 예: new=2.5, new=1.5..3.5',
    },
    placeholder: 'design=beta',
    isCommandOnly: true,
  }),
};

export type ComparisonSettings = ValuesOf<typeof COMPARISON_SETTINGS>;

/** Picks a comparison's own settings out of all that were given, and checks them. A null counts as not given. */
export const parseComparisonSettings = ({ margin, shape_of }: Readonly<Record<string, unknown>>): ComparisonSettings =>
  check(schemaOf(COMPARISON_SETTINGS), withoutNulls({ margin, shape_of }), '');

/** Those of checked settings. */
export const designShapesOf = ({ shape_of = [] }: ComparisonSettings): DesignShape[] =>
  [shape_of].flat().map((text) => readDesignShape(text)!);
