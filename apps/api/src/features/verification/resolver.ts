import { CHECKPOINT_FORM, readCheckpoint } from '@motorlife/evidence';
import { say, type Message } from '@motorlife/messages';
import { Arg, Authorized, Ctx, Field, FieldResolver, Float, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { verifyInTurn } from './verify-storage.ts';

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
    checkpoint: string | null | undefined,
    @Arg('readFiles', () => Boolean, {
      defaultValue: true,
      description: 'Whether to hash each stored file. If not, only its size is checked.',
    })
    readFiles: boolean,
    @Ctx() { scope }: Context,
  ) {
    const checkpoints = typeof checkpoint === 'string' ? [readCheckpoint(checkpoint)!] : [];
    demand(checkpoints.every(Boolean), 'checkpoint', checkpoint, CHECKPOINT_FORM);
    return verifyInTurn(scope.platform, { checkpoints, readFiles });
  }

  @FieldResolver(() => [String], { description: 'The first 100 problems, in words.' })
  problems(@Root() { findings }: AuditVerification, @Ctx() { voice }: Context) {
    return findings.map((finding) => say(finding, voice));
  }
}
