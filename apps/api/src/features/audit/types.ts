import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionOf } from '../../platform/graphql/connection.ts';

@ObjectType('AuditRecord', { description: 'One row that an entry changed.' })
export class AuditRecord {
  @Field(() => String, {
    description: 'Such as design, dataset, import, failure_record, motor_event, job, fit, review or user.',
  })
  type!: string;
  @Field(() => ID, { description: 'Its id.' }) id!: string;
  @Field(() => Int, { nullable: true, description: 'For a failure record or a motor event.' }) revision?: number;
  @Field(() => GraphQLJSON, { nullable: true, description: 'Its fields before. Null if it is new.' }) before?: object;
  @Field(() => GraphQLJSON, {
    nullable: true,
    description: 'Its fields after. Null if it was deleted, as only sessions are.',
  })
  after?: object;
}

@ObjectType('AuditEntry', { description: 'One change, as the hashed text of the trail has it.' })
export class AuditEntry {
  @Field(() => Float, { description: 'Its place in the trail: a whole number, from 1.' }) sequence!: number;
  @Field(() => String, { description: 'Its SHA-256, which the next entry names.' }) hash!: string;
}
export const AuditEntryConnection = connectionOf('AuditEntry', () => AuditEntry);

@InputType('AuditFilterInput', { description: 'Which entries to list. All that is given must hold.' })
export class AuditFilterInput {
  @Field(() => ID, { nullable: true, description: "Only this design's, with those of its datasets." })
  designId?: string;
  @Field(() => ID, { nullable: true, description: "Only this dataset's." }) datasetId?: string;
  @Field(() => ID, { nullable: true, description: "Only this failure record's or motor event's." }) recordId?: string;
  @Field(() => ID, { nullable: true, description: "Only this fit's, with those of its reviews." }) fitId?: string;
  @Field(() => ID, { nullable: true, description: "Only this mission's." }) missionId?: string;
  @Field(() => ID, {
    nullable: true,
    description: 'Only those by this account or API token. `server` is the server itself.',
  })
  actorId?: string;
  @Field(() => String, { nullable: true, description: 'Only those by the account of this name.' }) actorName?: string;
  @Field(() => [String], {
    nullable: true,
    description: 'Only these actions, such as `fit.approve`. `fit` stands for all that begin `fit.`.',
  })
  actions?: string[];
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'Made at or after this time.' }) since?: Date;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'Made before this time.' }) before?: Date;
}
