import { bLifeOf, type Distribution, type Result } from '@motorlife/domain';
import { distributionLabels } from '@motorlife/messages/labels';
import { missionName } from './mission.ts';
import { formatLevel } from './numbers.ts';
import { parametersOf, type Parameter } from './parameters.ts';
import { banner, bannerLife } from './story.ts';

const TITLES: Readonly<Record<Distribution, string>> = {
  weibull: 'Weibull',
  lognormal: 'Lognormal',
  exponential: 'Exponential',
  weibull3: 'Three-Parameter Weibull',
  defective: 'Defective Fraction',
  mixture: 'Mixture',
};

function parameterLine({ name, symbol, unit, value, isAssumed, format }: Parameter, result: Result): string {
  const { shape_range } = result.provenance.settings;
  const estimate = value.estimate === null ? 'no estimate' : [format(value.estimate), unit ?? []].flat().join(' ');
  const ends = [value.lower, value.upper].map((end) => (end === null ? 'unbounded' : format(end)));
  const range = name === 'shape' && shape_range !== undefined ? `, assuming ${shape_range}` : '';
  const interval = `[${ends.join(', ')}] (${formatLevel(result.confidence_level)} CI${range})`;
  return `${distributionLabels.en.parameters[name]} (${symbol}): ${estimate} ${isAssumed ? '(assumed)' : interval}`;
}

/** The first lines of one fit's printed result. */
export function headlineOf(result: Result): string[] {
  const { distribution, mttf, b_lives, correlation, time_unit, stress, arrhenius } = result;
  const absent = distribution === 'defective' ? 'does not exist' : undefined;
  return banner(`${TITLES[distribution]} Analysis Result`, [
    ...parametersOf(result).map((parameter) => parameterLine(parameter, result)),
    `MTTF: ${bannerLife(mttf, time_unit, absent)}`,
    `B10 Life: ${bannerLife(bLifeOf(b_lives, 10), time_unit, absent)}`,
    `Correlation: ${correlation?.toFixed(3) ?? 'n/a'}`,
    ...(stress && !arrhenius ? [`Mission: ${missionName(result)}`] : []),
  ]);
}
