import { SETTINGS } from '@motorlife/domain';
import { formatCelsius } from '@motorlife/export/content';
import { lower } from '../../shared/api/graphql.ts';
import { amountIn, dotted } from '../../shared/words/formats.ts';
import { choiceName } from '../../shared/words/setting-names.ts';
import { isSingleWeibull, type FitSummary } from './fragments.ts';
import { settingText } from './setting-text.ts';
import { fitWords } from './words.ts';

/** Such as "Whole motor", "One mode: bearing" or "Arrhenius, 130 °C". */
export function kindName({ kind, mode, useTemperature }: FitSummary): string {
  const name = isSingleWeibull(kind) ? fitWords.kinds[kind] : choiceName(SETTINGS.analysis, lower(kind));
  const ofMode = mode === null ? '' : `: ${mode}`;
  const atTemperature = useTemperature === null ? '' : `, ${formatCelsius(useTemperature)}`;
  return name + ofMode + atTemperature;
}

/** The conditions under which a fit's figures hold: its kind, its failure criteria and its equivalent in service. */
export function conditionsText(fit: FitSummary): string {
  const { failureCriteria, equivalent, timeUnit } = fit;
  return dotted(
    kindName(fit),
    failureCriteria !== null && settingText('failure_criteria', failureCriteria, timeUnit),
    equivalent && `${amountIn(1, timeUnit)} = ${amountIn(equivalent.factor, equivalent.unit)}`,
  );
}

/** A fit's conditions and its assumed β, for places that do not show its tags. */
export function basisText(fit: FitSummary): string {
  return dotted(conditionsText(fit), fit.assumedShape !== null && fitWords.assumedShape(fit.assumedShape));
}
