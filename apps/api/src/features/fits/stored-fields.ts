import type { ModesResult, Result } from '@motorlife/domain';
import { BoundsMethod, EstimationMethod, Sides } from '../settings/analysis-input.ts';
import { enumOf, Float, resolved } from '../../platform/graphql/declare.ts';
import type { Type } from '../../platform/graphql/declare.ts';
import { camelCased } from '../../platform/errors/input-checks.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import {
  ArrheniusResult,
  BLife,
  Estimate,
  Forecast,
  ModeFit,
  MonteCarloResult,
  Prediction,
  Sample,
} from './result-types.ts';
import { FitKindEnum } from './series-args.ts';
import { kindOf } from './series.ts';
import type { FitRow } from '../../schema/fits.ts';

const FailurePattern = enumOf('FailurePattern', 'What the interval on β says.', {
  early: 'All below 1: defects.',
  random: 'It includes 1.',
  wear_out: 'All above 1: wear.',
});

export const wholeOf = (result: Result | ModesResult) => ('system' in result ? result.system : result);

/** The fields of `Fit` that are read from its stored result. */
export function declareStoredFields(fit: object): void {
  const always = (name: string, type: Type, description: string, read: (row: FitRow) => unknown) =>
    resolved(fit, name, type, description, false, read);
  const single = (name: string, type: Type, description: string, read: (result: Result) => unknown) =>
    resolved(fit, name, type, `${description} Null for MODES.`, true, ({ result }: FitRow) =>
      'system' in result ? null : read(result),
    );

  always(
    'kind',
    () => FitKindEnum,
    'The question that it answers.',
    ({ settings }) => kindOf(settings),
  );
  always(
    'estimationMethod',
    () => EstimationMethod,
    'How β and η were estimated.',
    ({ settings }) => settings.estimation_method,
  );
  always(
    'confidenceLevel',
    () => Float,
    'Of all its bounds, such as 0.9.',
    ({ result }) => result.confidence_level,
  );
  always(
    'sides',
    () => Sides,
    'Which bounds it has.',
    ({ result }) => result.sides,
  );
  always(
    'timeUnit',
    () => String,
    'Of all its times, such as h.',
    ({ result }) => result.time_unit,
  );
  always(
    'sample',
    () => Sample,
    'Its counts.',
    ({ result }) => result.sample,
  );
  always(
    'bLives',
    () => [BLife],
    'B1, B10, B50 and those of its settings.',
    ({ result }) => wholeOf(result).b_lives,
  );
  always(
    'warnings',
    () => [MessageType],
    'What to know before trusting it.',
    ({ result }) => result.warnings,
  );
  always(
    'createdBy',
    () => String,
    'The name of the account that ran it.',
    ({ author }) => author.name,
  );
  always(
    'modes',
    () => [ModeFit],
    "For MODES: each failure mode's own fit.",
    ({ result }) =>
      'system' in result
        ? result.modes.map((mode) => ('result' in mode ? { ...camelCased(mode.result), label: mode.label } : mode))
        : [],
  );
  resolved(
    fit,
    'mode',
    () => String,
    'The one failure mode that it is about.',
    true,
    ({ result }: FitRow) => result.provenance.settings.mode,
  );

  single(
    'boundsMethod',
    () => BoundsMethod,
    'How its bounds were found.',
    (result) => result.bounds_method,
  );
  single(
    'shape',
    () => Estimate,
    'β.',
    (result) => result.shape,
  );
  single(
    'scale',
    () => Estimate,
    'η, in the time unit.',
    (result) => result.scale,
  );
  single(
    'mttf',
    () => Estimate,
    'The mean life, in the time unit.',
    (result) => result.mttf,
  );
  single(
    'correlation',
    () => Float,
    "Pearson's r of the probability plot's points.",
    (result) => result.correlation,
  );
  single(
    'logLikelihood',
    () => Float,
    'Of the times, at the estimates.',
    (result) => result.log_likelihood,
  );
  single(
    'failurePattern',
    () => FailurePattern,
    'What β says.',
    (result) => result.failure_pattern,
  );
  single(
    'predictions',
    () => [Prediction],
    'For the ages and horizons of its settings.',
    (result) => result.predictions,
  );
  always(
    'forecast',
    () => [Forecast],
    'For the horizons of its settings.',
    ({ result }) => wholeOf(result).forecast?.map(camelCased) ?? [],
  );
  single(
    'arrhenius',
    () => ArrheniusResult,
    'Only for ARRHENIUS.',
    (result) => result.arrhenius && camelCased(result.arrhenius),
  );
  single(
    'monteCarlo',
    () => MonteCarloResult,
    'Only if it was asked for.',
    (result) => result.monte_carlo && camelCased(result.monte_carlo),
  );
}
