import { GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ObjectType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { Estimate, RatioTest } from '../fits/estimate-types.ts';
import { SettingDifferenceType } from '../fits/trace-types.ts';
import { Fit } from '../fits/types.ts';
import { BoundsMethod } from '../settings/enums.ts';

const Verdict = enumOf('ComparisonVerdict', "The second's B-life against the first's.", {
  longer: 'It is longer.',
  not_worse: 'It reaches the margin, though it is not shown to be longer.',
  shorter: 'It is shorter, and not shown to reach the margin if there is one.',
  undecided: 'The data cannot tell.',
});

@ObjectType('RatioAgainstMargin', { description: "How sure it is that a pair's ratio reaches the margin." })
class RatioAgainstMargin {
  @Field(() => Float, {
    nullable: true,
    description: 'The one-sided lower bound. Null where the first has not failed.',
  })
  lower?: number;
  @Field(() => Float, { description: 'One-sided, and Holm-adjusted over all pairs.' }) pValue!: number;
}

@ObjectType('RatioWithOtherCoefficient', { description: 'A pair with a given coefficient a fifth lower or higher.' })
class RatioWithOtherCoefficient {
  @Field(() => String, { description: 'The stress.' }) column!: string;
  @Field(() => String, { nullable: true, description: 'For the whole motor: the mode whose stress it is.' })
  mode?: string;
  @Field(() => Float, { description: 'The value that is tried.' }) coefficient!: number;
  @Field(() => Estimate, { description: 'The ratio with it.' }) ratio!: Estimate;
  @Field(() => Verdict, { description: 'The verdict with it.' }) verdict!: string;
}

@ObjectType('Comparability', { description: 'What two fits must have in common to be compared.' })
export class Comparability {
  @Field(() => String, { description: 'Equal for fits of one mode, in units that compare. Opaque.' }) question!: string;
  @Field(() => String, { description: 'Equal for fits under the same conditions in service. Opaque.' })
  service!: string;
  @Field(() => Boolean, {
    description: "Whether it has stresses, by which a comparison's `mission` can replace those.",
  })
  takesMission!: boolean;
}

@ObjectType('ComparedPair', { description: 'Two fits at one B-life.' })
class ComparedPair {
  @Field(() => String, { description: "The first's label." }) first!: string;
  @Field(() => String, { description: "The second's label." }) second!: string;
  @Field(() => Estimate, { description: "The second's B-life over the first's, with a two-sided interval." })
  ratio!: Estimate;
  @Field(() => BoundsMethod, { description: 'How that interval was found.' }) boundsMethod!: string;
  @Field(() => Float, { description: "The confidence that the second's is the longer, from 0 to 1." })
  probabilityLonger!: number;
  @Field(() => Float, { description: 'Two-sided, and Holm-adjusted over all pairs.' }) pValue!: number;
  @Field(() => RatioAgainstMargin, { nullable: true, description: 'Null without a margin.' })
  againstMargin?: RatioAgainstMargin;
  @Field(() => Verdict, { description: 'About the second.' }) verdict!: string;
  @Field(() => [String], {
    description: 'The codes of the warnings under which it is UNDECIDED, whatever the interval says.',
  })
  barredBy!: string[];
  @Field(() => [RatioWithOtherCoefficient], {
    nullable: true,
    description: 'Null unless there is a verdict, and a given coefficient moves the ratio.',
  })
  otherCoefficients?: RatioWithOtherCoefficient[];
}

@ObjectType('ComparedFit', { description: 'A fit in a comparison.' })
class ComparedFit {
  @Field(() => String, { description: 'Its name in the pairs and charts.' }) label!: string;
  @Field(() => Fit, { description: 'The fit, as it is stored.' }) fit!: object;
  @Field(() => [SettingDifferenceType], { description: 'The settings in which it differs from the baseline.' })
  settingDifferences!: object[];
}

@ObjectType('Comparison', {
  description:
    'Fits side by side, each with its own model. The first is the baseline, whose confidence level is used for all, and its methods too if they suit all.',
})
export class Comparison {
  @Field(() => Float, { description: 'The B-life that is compared.' }) percent!: number;
  @Field(() => Float, { nullable: true, description: 'The ratio that makes a pair NOT_WORSE.' }) margin?: number;
  @Field(() => Float, { description: 'Such as 0.9.' }) confidenceLevel!: number;
  @Field(() => String, { description: "The baseline's, to which the others are converted." }) timeUnit!: string;
  @Field(() => [ComparedFit], {
    complexity: ({ childComplexity }) => 10 * childComplexity,
    description: 'In the order given.',
  })
  members!: ComparedFit[];
  @Field(() => [ComparedPair], { description: 'Each pair: 1–2, 1–3, 2–3 and so on.' }) pairs!: ComparedPair[];
  @Field(() => RatioTest, {
    nullable: true,
    description: 'Whether one β suits all. Null with a known shape, and as `commonDistribution` is.',
  })
  commonShape?: RatioTest;
  @Field(() => RatioTest, {
    nullable: true,
    description: 'Whether one distribution suits all. Null unless all are plain samples of one model.',
  })
  commonDistribution?: RatioTest;
  @Field(() => [MessageType], { description: 'About the comparison itself.' }) warnings!: object[];
  @Field(() => GraphQLJSON, { description: 'As `motorlife compare --json` prints it.' }) result!: object;
}
