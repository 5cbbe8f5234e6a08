import { Field, Float, InputType, Int } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';

export const EstimationMethod = enumOf('EstimationMethod', 'How β and η are estimated.', {
  mle: 'Maximum likelihood.',
  rr: 'Rank regression, X on Y.',
  rry: 'Rank regression, Y on X.',
});
export const BoundsMethod = enumOf('BoundsMethod', 'How confidence bounds are found.', {
  conditional: "Lawless's conditional method: the default for right-censored records.",
  likelihood_ratio: 'The profile likelihood: the default for interval records.',
  fisher: 'The observed information.',
  chi_square: 'What a known shape gives. It cannot be asked for.',
});
export const Sides = enumOf('Sides', 'Which bounds are given.', {
  two: 'Both, with equal tails.',
  lower: 'The lower alone.',
});
export const ConditionType = enumOf('ConditionType', 'What a failure condition compares with its threshold.', {
  temperature: 'The hottest winding, in °C. By default above 180.',
  vibration: 'Acceleration, in g. By default above 4.',
  current_imbalance: 'The imbalance of the phase currents, as a fraction. By default above 0.15.',
  efficiency_drop: 'The drop from the rated efficiency, as a fraction of it. By default above 0.10.',
});
const AnalysisKind = enumOf('AnalysisKind', 'What is fitted.', {
  weibull: 'One distribution.',
  modes: 'One for each failure mode, and the whole motor from them.',
  arrhenius: 'One shape, with a scale that follows the test temperature.',
});
const Ranks = enumOf('Ranks', 'The median ranks of a regression.', {
  benard: "Benard's approximation.",
  exact: 'The exact median.',
});
const Ties = enumOf('Ties', 'The points of tied failures.', {
  each: 'One for each failure.',
  highest: 'One, at the highest rank.',
});
const Language = enumOf('Language', 'The language of messages, charts and reports.', { en: 'English.', ko: 'Korean.' });
const GroupMode = enumOf('CriteriaMode', 'How conditions join.', {
  or: 'Any holds.',
  and: 'All hold at the same sample.',
});

@InputType('RangeInput', {
  description: "A range of a log's column, with both ends included, in the column's own unit.",
})
class RangeInput {
  @Field(() => String, { description: 'Its header.' }) column!: string;
  @Field(() => Float, { nullable: true, description: 'The lowest value.' }) min?: number;
  @Field(() => Float, { nullable: true, description: 'The highest value.' }) max?: number;
}

@InputType('FailureCriteriaInput', {
  description: 'One condition (`type`), or a group of them (`conditions`). Groups nest.',
})
export class FailureCriteriaInput {
  @Field(() => ConditionType, { nullable: true, description: 'Of a condition: what it compares.' }) type?: string;
  @Field(() => Float, { nullable: true, description: 'Of a condition: in °C, g, or as a fraction.' })
  threshold?: number;
  @Field(() => Float, {
    nullable: true,
    description: 'Of a condition: the seconds for which it must hold. By default 0.',
  })
  hold?: number;
  @Field(() => [RangeInput], {
    nullable: true,
    description: 'Of a condition: it is judged only at samples in these ranges.',
  })
  onlyWhen?: RangeInput[];
  @Field(() => GroupMode, { nullable: true, description: 'Of a group: by default OR.' }) mode?: string;
  @Field(() => [FailureCriteriaInput], { nullable: true, description: 'Of a group: its members.' })
  conditions?: FailureCriteriaInput[];
}

@InputType('AnalysisSettingsInput', {
  description:
    "The command line's criteria and fitting settings. What is left out comes from the design, else has its default.",
})
export class AnalysisSettingsInput {
  @Field(() => AnalysisKind, { nullable: true, description: 'By default WEIBULL.' }) analysis?: string;
  @Field(() => Float, { nullable: true, description: 'For ARRHENIUS: the temperature in service, in °C.' })
  useTemperature?: number;
  @Field(() => Float, { nullable: true, description: '0.80 to 0.99, or with a target from 0.50. By default 0.90.' })
  confidenceLevel?: number;
  @Field(() => Sides, { nullable: true, description: 'By default TWO.' }) sides?: string;
  @Field(() => EstimationMethod, { nullable: true, description: 'By default MLE.' }) estimationMethod?: string;
  @Field(() => Ranks, { nullable: true, description: 'By default BENARD.' }) ranks?: string;
  @Field(() => Ties, { nullable: true, description: 'By default EACH.' }) ties?: string;
  @Field(() => BoundsMethod, { nullable: true, description: 'By default chosen from the records.' }) bounds?: string;
  @Field(() => Float, { nullable: true, description: 'A known β, for few or no failures.' }) shape?: number;
  @Field(() => String, { nullable: true, description: 'One failure mode to fit. The others become suspensions.' })
  mode?: string;
  @Field(() => [Float], { nullable: true, description: 'The percents of B-lives beside 1, 10 and 50.' })
  bLife?: number[];
  @Field(() => [Float], { nullable: true, description: "Ages for `predictions`, in the dataset's time unit." })
  age?: number[];
  @Field(() => [Float], {
    nullable: true,
    description: "Horizons for `predictions` and `forecast`, in the dataset's time unit.",
  })
  horizon?: number[];
  @Field(() => String, {
    nullable: true,
    description: 'A life target, such as `b10=5000`, `b10=200000km` or, with its own confidence, `r90c80=5000`.',
  })
  target?: string;
  @Field(() => [String], {
    nullable: true,
    description: "Further targets. With none at all, the design's requirements are taken.",
  })
  targets?: string[];
  @Field(() => String, { nullable: true, description: 'What one unit of test time stands for, such as `km=40`.' })
  equivalent?: string;
  @Field(() => Boolean, { nullable: true, description: 'Whether to simulate the test again from the fit.' })
  monteCarlo?: boolean;
  @Field(() => Int, { nullable: true, description: 'Of Monte Carlo. By default 10000.' }) iterations?: number;
  @Field(() => Float, { nullable: true, description: 'Of Monte Carlo: a whole number below 2³². By default 1.' })
  seed?: number;
  @Field(() => Language, { nullable: true, description: "Of the fit's messages and exports. By default EN." })
  language?: string;
  @Field(() => FailureCriteriaInput, {
    nullable: true,
    description: 'When a logged motor has failed. By default TEMPERATURE.',
  })
  failureCriteria?: FailureCriteriaInput;
  @Field(() => Float, { nullable: true, description: 'Of a single condition: in °C, g, or as a fraction.' })
  threshold?: number;
  @Field(() => Float, { nullable: true, description: 'Of a single condition: the seconds for which it must hold.' })
  hold?: number;
  @Field(() => [RangeInput], {
    nullable: true,
    description: 'Of a single condition: it is judged only in these ranges.',
  })
  onlyWhen?: RangeInput[];
  @Field(() => [RangeInput], { nullable: true, description: 'Only time inside these ranges adds to an age.' })
  runningWhen?: RangeInput[];
  @Field(() => Float, { nullable: true, description: 'For EFFICIENCY_DROP, as a fraction.' }) ratedEfficiency?: number;
  @Field(() => Float, {
    nullable: true,
    description: 'Below this mean phase current, in A, a motor is idle. By default 1.',
  })
  minCurrent?: number;
  @Field(() => Float, { nullable: true, description: 'A longer step between timestamps, in seconds, is a pause.' })
  maxGap?: number;
}
