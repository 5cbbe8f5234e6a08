import type { Criteria, Range } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { inputLabels } from '@motorlife/messages/labels/figures';
import { formatCelsius, formatGiven, formatLevel, withUnit } from './numbers.ts';

const THRESHOLD_FORMATS = {
  temperature: formatCelsius,
  vibration: (value: number) => withUnit(formatGiven(value), 'g'),
  current_imbalance: formatLevel,
  efficiency_drop: formatLevel,
};

export const rangeText = ({ column, min, max }: Range): string =>
  [min, column, max].filter((term) => term !== undefined).join(' ≤ ');

/** Such as "temperature > 180 °C for 60 s or (vibration > 4 g and current imbalance > 15%)". */
export function criteriaText(criteria: Criteria, language: Language): string {
  const words = inputLabels[language];
  if ('conditions' in criteria) {
    return criteria.conditions
      .map((node) => ('conditions' in node ? `(${criteriaText(node, language)})` : criteriaText(node, language)))
      .join(words.joins[criteria.mode]);
  }
  const { type, threshold, hold, only_when } = criteria;
  return (
    `${words.roles[type]} > ${THRESHOLD_FORMATS[type](threshold)}` +
    (hold > 0 ? words.hold(hold) : '') +
    (only_when.length > 0 ? words.onlyWhen(only_when.map(rangeText).join(', ')) : '')
  );
}
