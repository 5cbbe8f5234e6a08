import { CHECKPOINT_FORM, checkpointText, readCheckpoint } from '@motorlife/evidence';
import { word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { and, gte, lt, sql } from 'drizzle-orm';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  COST,
  Ctx,
  DateTime,
  field,
  Float,
  ID,
  inputType,
  objectType,
  operations,
  optional,
  optionalArg,
  optionalQuery,
  query,
  Root,
} from '../../platform/graphql/declare.ts';
import { checkedTime, demand, normalName } from '../../platform/errors/input-checks.ts';
import { pageOf, when } from '../../platform/graphql/keyset.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { verifyInTurn } from '../verification/verify-storage.ts';
import { hasAnyKey, headOf, isOfDesign, isOfRecord } from './entries.ts';
import { auditEntries, ENTRY_TIME } from '../../platform/audit/entries-table.ts';
import { AuditEntryConnection } from './types.ts';

@inputType('AuditFilterInput', 'Which entries to list. All that is given must hold.')
class AuditFilterInput {
  @optional(() => ID, "Only this design's, with those of its datasets.") designId?: string;
  @optional(() => ID, "Only this dataset's.") datasetId?: string;
  @optional(() => ID, "Only this failure record's or motor event's.") recordId?: string;
  @optional(() => ID, "Only this fit's, with those of its reviews.") fitId?: string;
  @optional(() => ID, 'Only those by this account or API token. `server` is the server itself.') actorId?: string;
  @optional(() => String, 'Only those by the account of this name.') actorName?: string;
  @optional(() => [String], 'Only these actions, such as `fit.approve`. `fit` stands for all that begin `fit.`.')
  actions?: string[];
  @optional(() => DateTime, 'Made at or after this time.') since?: Date;
  @optional(() => DateTime, 'Made before this time.') before?: Date;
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

@objectType('AuditVerification', 'What a check of the trail, the rows and the stored files found.')
class AuditVerification {
  @field(() => Boolean, 'Whether nothing was found.') intact!: boolean;
  @field(() => Float, 'How many entries were checked.') entries!: number;
  @field(() => Float, 'How many stored files were checked.') files!: number;
  @optional(() => String, 'That of the last entry. Keep it elsewhere, to give to a later check.') checkpoint?: string;
  @field(() => [MessageType], 'The first 100 problems, with their codes.') findings!: Message[];
  @field(() => Float, 'How many problems there are in all.') problemCount!: number;

  @field(() => [String], 'The first 100 problems, in words.')
  problems(@Root() { findings }: AuditVerification, @Ctx() { language }: Context) {
    return findings.map((finding) => word(finding, language).message);
  }
}

@operations
export class AuditOperations {
  @query('viewer', () => AuditEntryConnection, 'The audit trail.', pageCost)
  auditEntries(
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('filter', () => AuditFilterInput, 'Which entries.') filter: AuditFilterInput | null,
    @arg('newestFirst', () => Boolean, 'Their order.', true) newestFirst: boolean,
    @Ctx() context: Context,
  ) {
    const where = whereOf(filter ?? {});
    const total = where ? undefined : async () => (await headOf(context.sql)).sequence;
    return pageOf(context, page, auditEntries, { where, by: ['sequence'], isDescending: newestFirst, total });
  }

  @optionalQuery('viewer', () => String, "The last entry's `SEQUENCE:HASH`, to keep elsewhere. Null if there is none.")
  async auditCheckpoint(@Ctx() { sql }: Context) {
    const head = await headOf(sql);
    return head.sequence > 0 ? checkpointText(head) : null;
  }

  @query(
    'viewer',
    () => AuditVerification,
    'Checks the chain, the rows against it, and the stored files.',
    COST.wholeStorage,
  )
  auditVerification(
    @optionalArg('checkpoint', () => String, 'One that was kept elsewhere. Only that shows a cut tail.')
    given: string | null | undefined,
    @arg('readFiles', () => Boolean, 'Whether to hash each stored file. If not, only its size is checked.', true)
    readFiles: boolean,
    @Ctx() { platform }: Context,
  ) {
    const checkpoints = typeof given === 'string' ? [readCheckpoint(given)!] : [];
    demand(checkpoints.every(Boolean), 'checkpoint', given, CHECKPOINT_FORM);
    return verifyInTurn(platform, { checkpoints, readFiles });
  }
}
