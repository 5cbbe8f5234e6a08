import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, field, mutation, objectType, operations, optionalArg, query } from '../../platform/graphql/declare.ts';
import { payloadOf } from '../../platform/graphql/messages.ts';
import { settingsOf, updateSettings } from './settings.ts';

const SECOND_PERSON = "Whether a fit's approver must be another account than its author.";

@objectType('ServerSettings', 'The rules of this server.')
class ServerSettings {
  @field(() => Boolean, `${SECOND_PERSON} Off by default.`) requiresSecondPerson!: boolean;
}
const SettingsPayload = payloadOf('ServerSettingsPayload', { serverSettings: [() => ServerSettings, 'The settings.'] });

@operations
export class SettingsOperations {
  @query('viewer', () => ServerSettings, 'The rules of this server.')
  serverSettings(@Ctx() { sql }: Context) {
    return settingsOf(sql);
  }

  @mutation('administrator', () => SettingsPayload, 'Changes the rules. What is left out stays as it is.')
  async serverSettingsUpdate(
    @optionalArg('requiresSecondPerson', () => Boolean, SECOND_PERSON) requiresSecondPerson: boolean | null,
    @optionalArg('reason', () => String, 'Why, for the trail.') reason: string | null,
    @Ctx() context: Context,
  ) {
    return { serverSettings: await context.write((writing) => updateSettings(writing, requiresSecondPerson, reason)) };
  }
}
