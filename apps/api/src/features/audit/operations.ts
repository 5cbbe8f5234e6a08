import { CHECKPOINT_FORM, checkpointText, readCheckpoint } from '@motorlife/evidence';
import { word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, gte, lt, sql } from 'drizzle-orm';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import {
  Arg,
  Args,
  Authorized,
  Ctx,
  Field,
  FieldResolver,
  Float,
  ID,
  InputType,
  ObjectType,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { auditEntries, ENTRY_TIME } from '../../platform/audit/entries-table.ts';
import { headOf } from '../../platform/audit/head.ts';
import { checkedTime, demand, normalName } from '../../platform/errors/input-checks.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { verifyInTurn } from '../verification/verify-storage.ts';
import { hasAnyKey, isOfDesign, isOfRecord } from './entries.ts';
import { AuditEntryConnection } from './types.ts';

@InputType('AuditFilterInput', { description: 'Which entries to list. All that is given must hold.' })
class AuditFilterInput {
  @Field(() => ID, { nullable: true, description: "Only this design's, with those of its datasets." })
  designId?: string;
  @Field(() => ID, { nullable: true, description: "Only this dataset's." }) datasetId?: string;
  @Field(() => ID, { nullable: true, description: "Only this failure record's or motor event's." }) recordId?: string;
  @Field(() => ID, { nullable: true, description: "Only this fit's, with those of its reviews." }) fitId?: string;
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

const isByName = (name: string) =>
  name === 'MOTORLIFE_ADMIN_TOKEN'
    ? hasAnyKey('actor:environment')
    : sql`${auditEntries.keys} && array(select 'actor:' || id from users where lower(name) = lower(${normalName(name)}))`;

const whereOf = (filter: AuditFilterInput) =>
  and(
    when(filter.designId, isOfDesign),
    when(filter.datasetId, (id) => hasAnyKey(`dataset:${id}`)),
    when(filter.recordId, isOfRecord),
    when(filter.fitId, (id) => hasAnyKey(`fit:${id}`)),
    when(filter.actorId, (id) => hasAnyKey(`actor:${id}`)),
    when(filter.actorName, isByName),
    when(filter.actions, (actions) => {
      demand(actions.length <= 100, 'filter.actions', `${actions.length} ×`, '0 … 100 ×');
      return hasAnyKey(...actions.map((action) => `action:${action}`));
    }),
    when(filter.since, (time) => gte(ENTRY_TIME, checkedTime(time, 'filter.since').toISOString())),
    when(filter.before, (time) => lt(ENTRY_TIME, checkedTime(time, 'filter.before').toISOString())),
  );

@ObjectType('AuditVerification', { description: 'What a check of the trail, the rows and the stored files found.' })
class AuditVerification {
  @Field(() => Boolean, { description: 'Whether nothing was found.' }) intact!: boolean;
  @Field(() => Float, { description: 'How many entries were checked.' }) entries!: number;
  @Field(() => Float, { description: 'How many stored files were checked.' }) files!: number;
  @Field(() => String, {
    nullable: true,
    description: 'That of the last entry. Keep it elsewhere, to give to a later check.',
  })
  checkpoint?: string;
  @Field(() => [MessageType], { description: 'The first 100 problems, with their codes.' }) findings!: Message[];
  @Field(() => Float, { description: 'How many problems there are in all.' }) problemCount!: number;
}

@Resolver(() => AuditVerification)
export class AuditVerificationResolver {
  @FieldResolver(() => [String], { description: 'The first 100 problems, in words.' })
  problems(@Root() { findings }: AuditVerification, @Ctx() { language }: Context) {
    return findings.map((finding) => word(finding, language).message);
  }
}

@Resolver()
export class AuditOperationResolver {
  @Authorized('viewer')
  @Query(() => AuditEntryConnection, { complexity: pageCost, description: 'The audit trail.' })
  auditEntries(
    @Args(() => PageArgs) page: PageArgs,
    @Arg('filter', () => AuditFilterInput, { nullable: true, description: 'Which entries.' })
    filter: AuditFilterInput | null,
    @Arg('newestFirst', () => Boolean, { defaultValue: true, description: 'Their order.' }) newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    const where = whereOf(filter ?? {});
    const total = where ? undefined : async () => (await headOf(context.sql)).sequence;
    return pageOf(context, page, auditEntries, { where, by: ['sequence'], isDescending: newestFirst, total });
  }

  @Authorized('viewer')
  @Query(() => String, {
    nullable: true,
    description: "The last entry's `SEQUENCE:HASH`, to keep elsewhere. Null if there is none.",
  })
  async auditCheckpoint(@Ctx() { sql }: Context) {
    const head = await headOf(sql);
    return head.sequence > 0 ? checkpointText(head) : null;
  }

  @Authorized('viewer')
  @Query(() => AuditVerification, {
    complexity: COST.wholeStorage,
    description: 'Checks the chain, the rows against it, and the stored files.',
  })
  auditVerification(
    @Arg('checkpoint', () => String, {
      nullable: true,
      description: 'One that was kept elsewhere. Only that shows a cut tail.',
    })
    given: string | null | undefined,
    @Arg('readFiles', () => Boolean, {
      defaultValue: true,
      description: 'Whether to hash each stored file. If not, only its size is checked.',
    })
    readFiles: boolean,
    @Ctx() { platform }: Context,
  ) {
    const checkpoints = typeof given === 'string' ? [readCheckpoint(given)!] : [];
    demand(checkpoints.every(Boolean), 'checkpoint', given, CHECKPOINT_FORM);
    return verifyInTurn(platform, { checkpoints, readFiles });
  }
}
