import type { AuditActor } from '@motorlife/evidence';
import { field, ID, objectType, optional, Root } from './declare.ts';

@objectType('Actor', 'Who did something, under the names of that time.')
export class ActorType {
  @optional(() => ID, "The account's id. Null for the server itself.") id?: string;
  @field(() => String, "The account's name.") name!: string;

  @optional(() => ID, 'The API token that was used, if one was.')
  tokenId(@Root() { token }: AuditActor) {
    return token?.id;
  }

  @optional(() => String, "That token's name.")
  tokenName(@Root() { token }: AuditActor) {
    return token?.name;
  }
}
