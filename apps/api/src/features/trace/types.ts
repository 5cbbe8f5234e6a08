import type { TracedAmendment } from '@motorlife/evidence';
import { amendmentText } from '@motorlife/export';
import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import { Args, Ctx, Field, FieldResolver, Float, ID, Int, ObjectType, Resolver, Root } from 'type-graphql';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { connectionOf, PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { listPage, pageOf } from '../../platform/graphql/keyset.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import type { FitRow } from '../../schema/fits.ts';
import { imports } from '../../schema/imports.ts';
import { checkpointOf } from '../audit/entries.ts';
import { ImportConnection } from '../imports/types.ts';
import { heldIn } from './evidence-lines.ts';
import { storedBasis } from './stored-basis.ts';

const Subject = enumOf('AmendmentSubject', 'What a person changed.', {
  failure_record: 'A failure record.',
  motor_event: 'A motor event, which overrides what the sensors say.',
  test_run: 'The temperature of a test run.',
  file: 'An imported file, with all that was read from it.',
});
const Action = enumOf('AmendmentAction', 'What a person did.', {
  added: 'Entered or imported an event.',
  corrected: 'Changed its values.',
  excluded: 'Left it out.',
  restored: 'Counted it again, or imported a file again that had been taken out.',
  removed: 'Took the file out.',
  replaced: 'Put another file in its place.',
});

@ObjectType('Amendment', {
  description: 'Something that a person corrected, left out or overrode before a fit was made.',
})
class Amendment {
  @Field(() => Subject, { description: 'What kind of thing.' }) subject!: string;
  @Field(() => ID, { description: 'Its id: that of a `FailureRecord`, a `MotorEvent`, a `TestRun` or an `Import`.' })
  id!: string;
  @Field(() => Action, { description: 'What was done.' }) action!: string;
  @Field(() => String, { nullable: true, description: "The motor's serial number." }) motor?: string;
  @Field(() => String, { nullable: true, description: 'The name of the file that it came from.' }) file?: string;
  @Field(() => Int, { nullable: true, description: 'Its line there.' }) line?: number;
  @Field(() => GraphQLJSON, { nullable: true, description: 'Its fields before.' }) before?: object;
  @Field(() => GraphQLJSON, {
    description: 'Its fields after. For a file, `revisedRows`: how many corrections and exclusions went with it.',
  })
  after!: object;
  @Field(() => String, { nullable: true, description: 'Why. Null for what an import did.' }) reason?: string;
  @Field(() => ActorType, { description: 'Who.' }) actor!: object;
  @Field(() => Float, { description: 'Its entry in the trail.' }) sequence!: number;
}

@Resolver(() => Amendment)
export class AmendmentResolver {
  @FieldResolver(() => GraphQLDateTimeISO, { description: 'When.' })
  at(@Root() { at }: TracedAmendment) {
    return new Date(at);
  }

  @FieldResolver(() => String, { description: 'What was done to what, in words.' })
  text(@Root() amendment: TracedAmendment & { timeUnit: string }, @Ctx() { language }: Context) {
    return amendmentText(amendment, amendment.timeUnit, language);
  }
}
const AmendmentConnection = connectionOf('Amendment', () => Amendment);

@ObjectType('FitTrace', { description: 'What a fit rests on, beside its `settings`, `engineVersion` and `records`.' })
export class FitTrace {
  @Field(() => ActorType, { description: 'Who ran it.' }) author!: object;
}

@Resolver(() => FitTrace)
export class FitTraceResolver {
  @FieldResolver(() => String, {
    nullable: true,
    complexity: 5,
    description: "`SEQUENCE:HASH` of the fit's own entry, as its report prints it. Null if that is lost.",
  })
  checkpoint(@Root() { id }: FitRow, @Ctx() { sql }: Context) {
    return checkpointOf(sql, `fit:${id}`);
  }

  @FieldResolver(() => ImportConnection, {
    complexity: pageCost,
    description: 'The files that counted, with how each was read.',
  })
  imports(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return pageOf(context, page, imports, { where: heldIn(fit.datasetId, fit.datasetVersion), by: ['addedIn'] });
  }

  @FieldResolver(() => AmendmentConnection, {
    complexity: (given) => 2000 + pageCost(given),
    description: 'What people corrected, left out or overrode, oldest first.',
  })
  amendments(@Root() fit: FitRow, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    return listPage(context, page, async (from, length) => {
      const { amendments } = await storedBasis(context.platform.database.sql, fit);
      const items = amendments.slice(from, from + length).map((one) => ({ ...one, timeUnit: fit.result.time_unit }));
      return { items, total: amendments.length };
    });
  }
}

@ObjectType('ReproducedDifference', { description: 'A value that came out otherwise.' })
class ReproducedDifference {
  @Field(() => String, { description: 'Such as `b_lives[B10].lower` or `records[M07].time`.' }) path!: string;
  @Field(() => GraphQLJSON, { nullable: true, description: 'In the fit.' }) stored?: unknown;
  @Field(() => GraphQLJSON, { nullable: true, description: 'Now.' }) reproduced?: unknown;
}

@ObjectType('Reproduction', { description: 'A fit made again from its stored files and the trail.' })
export class ReproductionType {
  @Field(() => Boolean, { description: 'Whether each record and each number came out the same, to nine digits.' })
  matches!: boolean;
  @Field(() => [ReproducedDifference], { description: 'The first 100 that did not.' }) differences!: object[];
  @Field(() => MessageType, {
    nullable: true,
    description: 'Why it gave no result, such as a stored file that is damaged.',
  })
  failure?: object;
  @Field(() => String, { description: 'The release of Motorlife that made it again.' }) engineVersion!: string;
  @Field(() => String, { description: 'The release that made the fit.' }) madeBy!: string;
  @Field(() => MessageType, {
    nullable: true,
    description: 'Set if it does not match because the two releases differ, and no file is damaged.',
  })
  explanation?: object;
}
