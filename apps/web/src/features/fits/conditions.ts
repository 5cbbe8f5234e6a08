import { SETTINGS } from '@motorlife/domain';
import { formatCelsius, missionText } from '@motorlife/export/figures';
import { lower } from '../../shared/api/graphql.ts';
import { amountIn, dotted } from '../../shared/words/formats.ts';
import { currentLanguage } from '../../shared/words/language.ts';
import { choiceName, modeText } from '../../shared/words/setting-names.ts';
import { modelTexts, shapeText } from './assumptions.ts';
import { isAsTested, type FitSummary } from './fragments.ts';
import { settingText } from './setting-text.ts';
import { fitWords } from './words.ts';

/** The conditions in service that a fit's lives hold for. Empty where they are those of the test. */
function serviceText({ useTemperature, mission, conditions: { use } }: FitSummary): string {
  if (useTemperature !== null) return formatCelsius(useTemperature);
  const levels = use.map((level) => level.replace('=', '\u00a0=\u00a0'));
  return [...(mission ? [fitWords.mission(missionText(mission, currentLanguage()))] : []), ...levels].join(', ');
}

/** Such as "Whole motor", "One mode: bearing", "Arrhenius, 130 °C" or "Life in service, mission “City”". */
export function kindName(fit: FitSummary): string {
  const { kind, mode } = fit;
  const name = isAsTested(kind) ? fitWords.kinds[kind] : choiceName(SETTINGS.analysis, lower(kind));
  const ofMode = mode === null ? '' : `: ${modeText(mode)}`;
  return [name + ofMode, serviceText(fit)].filter(Boolean).join(', ');
}

/**
 * The conditions under which a fit's figures hold: its kind, its mission, its model, its failure criteria and its
 * equivalent in service. Its tags have the β that it assumes.
 */
export function conditionsText(fit: FitSummary): string {
  const { failureCriteria, equivalent, timeUnit } = fit;
  return dotted(
    kindName(fit),
    ...modelTexts(fit),
    failureCriteria !== null && settingText('failure_criteria', failureCriteria, timeUnit),
    equivalent && `${amountIn(1, timeUnit)} = ${amountIn(equivalent.factor, equivalent.unit)}`,
  );
}

/** A fit's conditions and its assumed β, for places that do not show its tags. */
export function basisText(fit: FitSummary): string {
  return dotted(conditionsText(fit), shapeText(fit.assumedShape, fit.conditions.shapeRange));
}
