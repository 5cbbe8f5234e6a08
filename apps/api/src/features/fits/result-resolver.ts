import { summaryOf } from '@motorlife/domain';
import { FieldResolver, Float, Resolver, Root } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { camelCased } from '../../platform/graphql/key-case.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import { BoundsMethod, EstimationMethod, Sides } from '../settings/enums.ts';
import { BLife, Estimate, Sample } from './estimate-types.ts';
import { FitKindEnum } from './inputs.ts';
import { ArrheniusResult, Forecast, MonteCarloResult, Prediction } from './result-types.ts';
import { kindOf } from './series.ts';
import { Fit } from './types.ts';

const FailurePattern = enumOf('FailurePattern', 'What the interval on β says.', {
  early: 'All below 1: defects.',
  random: 'It includes 1.',
  wear_out: 'All above 1: wear.',
});

/** The figures of a fit, read from its stored result. */
@Resolver(() => Fit)
export class FitResultResolver {
  @FieldResolver(() => FitKindEnum, { description: 'The question that it answers.' })
  kind(@Root() { settings }: FitRow) {
    return kindOf(settings);
  }

  @FieldResolver(() => EstimationMethod, { description: 'How its parameters were estimated.' })
  estimationMethod(@Root() { settings }: FitRow) {
    return settings.estimation_method;
  }

  @FieldResolver(() => Float, { description: 'Of all its bounds, such as 0.9.' })
  confidenceLevel(@Root() { result }: FitRow) {
    return result.confidence_level;
  }

  @FieldResolver(() => Sides, { description: 'Which bounds it has.' })
  sides(@Root() { result }: FitRow) {
    return result.sides;
  }

  @FieldResolver(() => String, { description: 'Of all its times, such as h.' })
  timeUnit(@Root() { result }: FitRow) {
    return result.time_unit;
  }

  @FieldResolver(() => Sample, { description: 'Its counts.' })
  sample(@Root() { result }: FitRow) {
    return result.sample;
  }

  @FieldResolver(() => [BLife], { description: 'B1, B10, B50 and those of its settings.' })
  bLives(@Root() { result }: FitRow) {
    return summaryOf(result).bLives;
  }

  @FieldResolver(() => [MessageType], { description: 'What to know before trusting it.' })
  warnings(@Root() { result }: FitRow) {
    return result.warnings;
  }

  @FieldResolver(() => BoundsMethod, { nullable: true, description: 'How its bounds were found. Null for MODES.' })
  boundsMethod(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.bounds_method;
  }

  @FieldResolver(() => Estimate, {
    nullable: true,
    description: 'β. Null for MODES, and empty for LOGNORMAL and MIXTURE.',
  })
  shape(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.shape;
  }

  @FieldResolver(() => Estimate, {
    nullable: true,
    description: 'η, in the time unit. Null or empty where `shape` is.',
  })
  scale(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.scale;
  }

  @FieldResolver(() => Estimate, { nullable: true, description: 'The mean life, in the time unit. Null for MODES.' })
  mttf(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.mttf;
  }

  @FieldResolver(() => Float, {
    nullable: true,
    description: "Pearson's r of the probability plot's points. Null for MODES.",
  })
  correlation(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.correlation;
  }

  @FieldResolver(() => Float, { nullable: true, description: 'Of the times, at the estimates. Null for MODES.' })
  logLikelihood(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.log_likelihood;
  }

  @FieldResolver(() => FailurePattern, { nullable: true, description: 'What β says. Null for MODES.' })
  failurePattern(@Root() fit: FitRow) {
    return summaryOf(fit.result).fit?.failure_pattern;
  }

  @FieldResolver(() => [Prediction], { nullable: true, description: 'For the ages and horizons of its settings.' })
  predictions(@Root() fit: FitRow) {
    return summaryOf(fit.result).predictions;
  }

  @FieldResolver(() => [Forecast], { description: 'For the horizons of its settings.' })
  forecast(@Root() { result }: FitRow) {
    return summaryOf(result).forecast.map(camelCased);
  }

  @FieldResolver(() => ArrheniusResult, { nullable: true, description: 'Only for ARRHENIUS. Null for MODES.' })
  arrhenius(@Root() fit: FitRow) {
    return camelCased(summaryOf(fit.result).fit?.arrhenius);
  }

  @FieldResolver(() => MonteCarloResult, { nullable: true, description: 'Only if it was asked for. Null for MODES.' })
  monteCarlo(@Root() fit: FitRow) {
    return camelCased(summaryOf(fit.result).fit?.monte_carlo);
  }
}
