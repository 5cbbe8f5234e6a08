import { GraphQLDateTimeISO } from 'graphql-scalars';
import { Field, Float, ID, InputType, Int, ObjectType } from 'type-graphql';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { connectionOf } from '../../platform/graphql/connection.ts';
import { MissionOutlineType } from './outline-types.ts';

const FILE_ID = 'The SHA-256 of its file, which `GET /files/ID` takes.';

@ObjectType('Mission', { description: 'Conditions in service, which all designs share.' })
export class Mission {
  @Field(() => ID, { description: 'Opaque.' }) id!: string;
  @Field(() => String, { description: 'Unique among missions. It never changes.' }) name!: string;
  @Field(() => String, { nullable: true, description: 'Such as where it comes from.' }) note?: string;
  @Field(() => Boolean, { description: 'Whether it is closed to new uses.' }) isArchived!: boolean;
  @Field(() => GraphQLDateTimeISO, { description: 'When it was made.' }) createdAt!: Date;
}
export const MissionConnection = connectionOf('Mission', () => Mission);

@ObjectType('MissionRevision', { description: 'One file of a mission. It never changes.' })
export class MissionRevision {
  @Field(() => Int, { description: 'From 1.' }) number!: number;
  @Field(() => ID, { description: FILE_ID }) fileId!: string;
  @Field(() => String, { description: "Its file's name." }) fileName!: string;
  @Field(() => Float, { description: 'In bytes.' }) size!: number;
  @Field(() => MissionOutlineType, { description: 'What the file holds.' }) outline!: object;
  @Field(() => String, { nullable: true, description: 'Why it was made. Null for the first.' }) reason?: string;
  @Field(() => ActorType, { description: 'Who made it.' }) author!: object;
  @Field(() => GraphQLDateTimeISO, { description: 'When.' }) createdAt!: Date;
}

@ObjectType('PinnedMission', { description: 'The revision of a mission that a fit or a requirement rests on.' })
export class PinnedMissionType {
  @Field(() => ID, { description: "The mission's." }) id!: string;
  @Field(() => String, { description: "The mission's." }) name!: string;
  @Field(() => Int, { description: 'From 1.' }) revision!: number;
  @Field(() => ID, { description: FILE_ID }) fileId!: string;
  @Field(() => Float, { nullable: true, description: 'With it, lives can be in km.' }) kmPerHour?: number;
  @Field(() => Float, { nullable: true, description: 'With it, lives can be in years.' }) hoursPerYear?: number;
}

@InputType('MissionInput', { description: 'A new mission.' })
export class MissionInput {
  @Field(() => String, { description: 'Unique among missions, in any letter case.' }) name!: string;
  @Field(() => ID, { description: 'A table of conditions or the log of a drive, from `POST /files`.' }) fileId!: string;
  @Field(() => String, { nullable: true, description: 'Such as where it comes from.' }) note?: string | null;
}
