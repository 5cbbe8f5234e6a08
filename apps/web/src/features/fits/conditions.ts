import { formatCelsius } from '@motorlife/export/content';
import { amountIn } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import type { FitSummary } from './fragments.ts';
import { settingText } from './setting-text.ts';
import { fitWords } from './words.ts';

export const kindName = ({ kind, mode, arrhenius }: Pick<FitSummary, 'kind' | 'mode' | 'arrhenius'>): string =>
  fitWords[currentLanguage()].kinds[kind] +
  (mode === null ? '' : `: ${mode}`) +
  (arrhenius ? `, ${formatCelsius(arrhenius.useTemperature)}` : '');

/** What a fit's figures are of: its kind, with the use temperature, the failure criteria and the equivalent. */
export function conditionsText(fit: FitSummary): string {
  const { failureCriteria, equivalent, timeUnit } = fit;
  const parts = [
    kindName(fit),
    failureCriteria !== null && settingText('failure_criteria', failureCriteria, timeUnit),
    equivalent && `${amountIn(1, timeUnit)} = ${amountIn(equivalent.factor, equivalent.unit)}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

/** Its conditions and an assumed β, for where it has no tags. */
export function basisText(fit: FitSummary): string {
  const assumed = fit.assumedShape === null ? [] : [fitWords[currentLanguage()].assumedShape(fit.assumedShape)];
  return [conditionsText(fit), ...assumed].join(' · ');
}
