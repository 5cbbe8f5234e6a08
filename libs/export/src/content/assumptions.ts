import {
  fittedPartsOf,
  modeIn,
  STRESS_RELATIONS,
  summaryOf,
  type AnalysisResult,
  type GivenTerm,
  type RelationName,
  type Result,
  type TermName,
} from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { carriageLabels, distributionLabels } from '@motorlife/messages/labels';
import { formatGiven, withUnit } from './numbers.ts';

export function coefficientText(relation: RelationName, value: number, format = formatGiven): string {
  const { unit } = STRESS_RELATIONS[relation].coefficient;
  return unit === null ? format(value) : withUnit(format(value), unit);
}

/** Such as "Ea = 0.9 eV for temperature_c". */
export function givenCoefficient({ column, relation }: TermName, value: number, language: Language): string {
  const { symbol } = STRESS_RELATIONS[relation].coefficient;
  return carriageLabels[language].coefficient(symbol, coefficientText(relation, value), column);
}

/** The same, with its mode if it has one. */
export function givenTermText(term: GivenTerm, language: Language): string {
  const text = givenCoefficient(term, term.coefficient, language);
  return term.mode === undefined ? text : `${text} (${modeIn(language, term.mode)})`;
}

/** What a fit assumes of β, to follow "if". Null where it estimates its shape. */
export function shapeCondition(result: Result, language: Language): string | null {
  const { conditions } = distributionLabels[language];
  const { assumedShape, shapeRange, distribution } = summaryOf(result).conditions;
  if (distribution === 'exponential') return conditions.constantRate;
  if (shapeRange !== null) return conditions.range(formatGiven(shapeRange.low), formatGiven(shapeRange.high));
  return assumedShape === null ? null : conditions.shape(formatGiven(assumedShape));
}

/** The numbers that one fit was given: its coefficients, then its β or the range of that. */
function assumptionsOfFit(result: Result, language: Language): string[] {
  const { terms, assumedShape, shapeRange, distribution } = summaryOf(result).conditions;
  const given = terms.filter(({ assumed }) => assumed);
  const assumptions = given.map((term) => givenCoefficient(term, term.coefficient.estimate!, language));
  const shape = distribution === 'exponential' ? 1 : assumedShape;
  if (shape !== null) assumptions.push(`β\u00a0=\u00a0${formatGiven(shape)}`);
  if (shapeRange !== null) {
    assumptions.push(distributionLabels[language].inRange(formatGiven(shapeRange.low), formatGiven(shapeRange.high)));
  }
  return [...new Set(assumptions)];
}

/** A line for a fit, or for each mode, that was given any number, such as "bearing: n = 3 for load_kn, β = 1.5". */
export function assumptionLines(result: AnalysisResult, language: Language): string[] {
  const { fit } = summaryOf(result);
  const fits = fit === null ? fittedPartsOf(result) : [{ label: null, result: fit }];
  const lines = fits.map(({ label, result }) => ({ label, text: assumptionsOfFit(result, language).join(', ') }));
  const areAlike = lines.every(({ text }) => text === lines[0]!.text);
  if (areAlike) return lines[0]!.text === '' ? [] : [lines[0]!.text];
  return lines.filter(({ text }) => text !== '').map(({ label, text }) => `${modeIn(language, label!)}: ${text}`);
}

/** The sentence that says so, or none. */
export function assumptionAnswers(result: AnalysisResult, language: Language): string[] {
  const lines = assumptionLines(result, language);
  return lines.length === 0 ? [] : [carriageLabels[language].restsOn(lines.join('; '))];
}
