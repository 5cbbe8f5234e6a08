// The parts of a stored result as GraphQL has them. A column's name is users' text, so it is a value and never a key.
import {
  fittedPartsOf,
  summaryOf,
  type AnalysisResult,
  type ConditionResult,
  type LevelUnits,
  type MissionResult,
  type NamedEstimate,
  type Result,
  type StressResult,
  type TargetResult,
} from '@motorlife/domain';
import { camelCased } from '../../platform/graphql/key-case.ts';

/** In a result of 0.1.0, every target had the fit's level and nothing barred it. */
export const asTargetResult = (target: TargetResult, result: AnalysisResult, isStale: boolean): object => ({
  confidenceLevel: result.confidence_level,
  barredBy: [],
  otherShapes: [],
  otherCoefficients: [],
  ...camelCased(target),
  isStale,
});

function asLevels({ levels, spans = {} }: Pick<ConditionResult, 'levels' | 'spans'>, units: LevelUnits): object[] {
  const spanOf = new Map(Object.entries(spans));
  const unitOf = new Map(Object.entries(units));
  return Object.entries(levels).map(([column, level]) => {
    const [lowest, highest] = spanOf.get(column) ?? [];
    const amount = typeof level === 'number' ? { value: level } : { text: level };
    return { column, ...amount, unit: unitOf.get(column), lowest, highest };
  });
}

const asMission = ({ conditions, cycles, ...mission }: MissionResult, units: LevelUnits): object => ({
  ...camelCased(mission),
  conditions: conditions.map(({ levels, spans, ...shares }) => ({
    ...camelCased(shares),
    levels: asLevels({ levels, spans }, units),
  })),
  cycles: cycles.map(({ span: [lowest, highest], ...band }) => ({ ...camelCased(band), lowest, highest })),
});

export const asStress = ({ units, mission, tests, ...model }: StressResult): object => ({
  ...camelCased(model),
  mission: asMission(mission, units),
  tests: tests.map(({ levels, ...test }) => ({ ...camelCased(test), levels: asLevels({ levels }, units) })),
});

/** Release 0.1.0 fitted the Weibull alone, and stored no list. */
export const parametersOf = ({ parameters, shape, scale }: Result): readonly NamedEstimate[] =>
  parameters ?? [
    { name: 'shape', ...shape },
    { name: 'scale', ...scale },
  ];

export function asModeFit(label: string, result: Result, isStale: boolean): object {
  const { sample, distribution, shape, scale, mttf, warnings } = result;
  const { bLives, targets, conditions } = summaryOf(result);
  const { assumedShape, shapeRange } = conditions;
  return {
    ...{ label, sample, distribution, shape, scale, mttf, warnings, bLives, assumedShape, shapeRange },
    parameters: parametersOf(result),
    boundsMethod: result.bounds_method,
    stress: result.stress && asStress(result.stress),
    targets: targets.map((target) => asTargetResult(target, result, isStale)),
  };
}

export function asConditions(result: AnalysisResult): object {
  const { conditions, fit } = summaryOf(result);
  const { mission, terms } = conditions;
  const fits = fit ? [fit] : fittedPartsOf(result).map((part) => part.result);
  const units = fits.find(({ stress }) => stress !== undefined)?.stress!.units ?? {};
  return {
    ...conditions,
    mission: mission && asMission(mission, units),
    use: result.provenance.settings.use ?? [],
    terms: terms.map(camelCased),
  };
}
