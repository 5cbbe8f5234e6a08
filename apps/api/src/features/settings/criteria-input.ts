import type { ConditionType as ConditionName } from '@motorlife/domain';
import { Field, Float, InputType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';

export const ConditionType = enumOf('ConditionType', 'What a failure condition compares with its threshold.', {
  temperature: 'The hottest winding, in °C. By default above 180.',
  vibration: 'Acceleration, in g. By default above 4.',
  current_imbalance: 'The imbalance of the phase currents, as a fraction. By default above 0.15.',
  efficiency_drop: 'The drop from the rated efficiency, as a fraction of it. By default above 0.10.',
} satisfies Record<ConditionName, string>);

const GroupMode = enumOf('CriteriaMode', 'How conditions join.', {
  or: 'Any holds.',
  and: 'All hold at the same sample.',
});

@InputType('RangeInput', {
  description: "A range of a log's column, with both ends included, in the column's own unit.",
})
export class RangeInput {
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
