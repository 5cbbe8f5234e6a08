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
  shorter: 'It is shorter.',
  undecided: 'The data cannot tell.',
});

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
  @Field(() => Verdict, { description: 'About the second.' }) verdict!: string;
  @Field(() => [String], {
    description: 'The codes of the warnings under which it is UNDECIDED, whatever the interval says.',
  })
  barredBy!: string[];
}

@ObjectType('ComparedFit', { description: 'A fit in a comparison.' })
class ComparedFit {
  @Field(() => String, { description: 'Its name in the pairs and charts.' }) label!: string;
  @Field(() => Fit, { description: 'The fit, as it is stored.' }) fit!: object;
  @Field(() => [SettingDifferenceType], { description: 'The settings in which it differs from the baseline.' })
  settingDifferences!: object[];
}

@ObjectType('Comparison', {
  description: 'Fits side by side. The first is the baseline, whose methods and confidence level are used for all.',
})
export class Comparison {
  @Field(() => Float, { description: 'The B-life that is compared.' }) percent!: number;
  @Field(() => Float, { description: 'Such as 0.9.' }) confidenceLevel!: number;
  @Field(() => String, { description: "The baseline's, to which the others are converted." }) timeUnit!: string;
  @Field(() => [ComparedFit], {
    complexity: ({ childComplexity }) => 10 * childComplexity,
    description: 'In the order given.',
  })
  members!: ComparedFit[];
  @Field(() => [ComparedPair], { description: 'Each pair: 1–2, 1–3, 2–3 and so on.' }) pairs!: ComparedPair[];
  @Field(() => RatioTest, { nullable: true, description: 'Whether one β suits all. Null with a known shape.' })
  commonShape?: RatioTest;
  @Field(() => RatioTest, {
    nullable: true,
    description: 'Whether one distribution suits all. Null with a known shape.',
  })
  commonDistribution?: RatioTest;
  @Field(() => [MessageType], { description: 'About the comparison itself.' }) warnings!: object[];
  @Field(() => GraphQLJSON, { description: 'As `motorlife compare --json` prints it.' }) result!: object;
}
