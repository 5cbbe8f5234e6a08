import { GraphQLJSON } from 'graphql-scalars';
import { Field, Float, Int, ObjectType } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import { MOST_CONDITIONS_SHOWN } from './outline.ts';

const MissionKind = enumOf('MissionKind', "What a mission's file is.", {
  table: 'A table of conditions, with a share or hours for each.',
  log: 'The log of a drive.',
});

@ObjectType('MissionColumn', { description: 'A column of a mission that a stress can name.' })
class MissionColumn {
  @Field(() => String, { description: 'Its header.' }) name!: string;
  @Field(() => String, { nullable: true, description: 'Where the file names one.' }) unit?: string;
  @Field(() => Boolean, { description: 'Whether it holds numbers. Other columns can be factors.' }) isNumeric!: boolean;
}

@ObjectType('MissionRow', { description: "A condition in a mission's table." })
class MissionRow {
  @Field(() => Float, { description: 'Of the time, from 0 to 1.' }) share!: number;
  @Field(() => GraphQLJSON, { description: 'For each of `columns` a number, a text, or null if it was not read.' })
  levels!: unknown;
}

@ObjectType('MissionOutline', { description: "What a mission's file holds, whichever stresses will be asked of it." })
export class MissionOutlineType {
  @Field(() => MissionKind, { description: 'What the file is.' }) kind!: string;
  @Field(() => Float, { nullable: true, description: 'All its time. Null for a table of shares.' }) hours?: number;
  @Field(() => Float, { nullable: true, description: 'The mean over all its time.' }) kmPerHour?: number;
  @Field(() => Float, { nullable: true, description: 'If its table gives them.' }) hoursPerYear?: number;
  @Field(() => [MissionColumn], { description: 'In the order of the file.' }) columns!: MissionColumn[];
  @Field(() => [MissionRow], { description: `The first ${MOST_CONDITIONS_SHOWN} rows of a table. Empty for a log.` })
  conditions!: MissionRow[];
  @Field(() => Int, { description: 'How many it has in all.' }) conditionCount!: number;
}
