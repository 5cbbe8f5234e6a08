import { Arg, Authorized, Ctx, Field, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { serverSettingsOf, updateSettings } from './service.ts';

const SECOND_PERSON = "Whether a fit's approver must be another account than its author.";

@ObjectType('ServerSettings', { description: 'The rules of this server.' })
class ServerSettings {
  @Field(() => Boolean, { description: `${SECOND_PERSON} Off by default.` }) requiresSecondPerson!: boolean;
}
const SettingsPayload = payloadOf('ServerSettingsPayload', { serverSettings: [() => ServerSettings, 'The settings.'] });

@Resolver()
export class ServerSettingsResolver {
  @Authorized('viewer')
  @Query(() => ServerSettings, { description: 'The rules of this server.' })
  serverSettings(@Ctx() { scope }: Context) {
    return serverSettingsOf(scope);
  }

  @Authorized('administrator')
  @Mutation(() => SettingsPayload, { description: 'Changes the rules. What is left out stays as it is.' })
  async serverSettingsUpdate(
    @Arg('requiresSecondPerson', () => Boolean, { nullable: true, description: SECOND_PERSON })
    requiresSecondPerson: boolean | null,
    @Arg('reason', () => String, { nullable: true, description: 'Why, for the trail.' }) reason: string | null,
    @Ctx() { scope }: Context,
  ) {
    return { serverSettings: await updateSettings(scope, requiresSecondPerson, reason) };
  }
}
