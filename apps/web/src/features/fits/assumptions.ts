import { SETTINGS, STRESS_RELATIONS } from '@motorlife/domain';
import { withUnit } from '@motorlife/export/figures';
import { lower } from '../../shared/api/graphql.ts';
import { choiceName, modeText } from '../../shared/words/setting-names.ts';
import type { Assumptions } from './fragments.ts';
import { fitWords } from './words.ts';

type Conditions = Assumptions['conditions'];

/** What a model assumes of β. Empty if β was estimated freely. */
export function shapeText(shape: number | null, range: Conditions['shapeRange']): string {
  if (shape !== null) return fitWords.assumedShape(shape);
  return range === null ? '' : fitWords.assumedRange(range.low, range.high);
}

/** The Weibull goes without saying. */
const distributionText = (distribution: Conditions['distribution']): string =>
  distribution === null || distribution === 'WEIBULL' ? '' : choiceName(SETTINGS.distribution, lower(distribution));

function coefficientTexts(terms: Conditions['terms'], ofMode: string | null): string[] {
  const assumed = terms.filter(({ mode, assumed }) => assumed && mode === ofMode);
  return assumed.map(({ column, relation, coefficient }) => {
    const { symbol, unit } = STRESS_RELATIONS[lower(relation)].coefficient;
    const value = String(coefficient.estimate);
    return fitWords.assumedCoefficient(
      `${symbol}\u00a0=\u00a0${unit === null ? value : withUnit(value, unit)}`,
      column,
    );
  });
}

/** A fit's distribution and given coefficients, or those of each mode with the β that it has of its own. */
export function modelTexts({ conditions, assumedShape, modeModels }: Assumptions): string[] {
  const { distribution, shapeRange, terms } = conditions;
  if (modeModels.length === 0)
    return [distributionText(distribution), ...coefficientTexts(terms, null)].filter(Boolean);
  const commonShape = shapeText(assumedShape, shapeRange);
  return modeModels.flatMap((mode) => {
    const shape = shapeText(mode.assumedShape, mode.shapeRange);
    const parts = [
      distributionText(mode.distribution),
      shape !== commonShape && shape,
      ...coefficientTexts(terms, mode.label),
    ];
    const text = parts.filter(Boolean).join(', ');
    return text === '' ? [] : `${modeText(mode.label)}: ${text}`;
  });
}

/** Equal for two fits just if they assume the same. */
export const assumptionsOf = (fit: Assumptions): string =>
  [shapeText(fit.assumedShape, fit.conditions.shapeRange), ...modelTexts(fit)].join();
