import { Ctx, Field, FieldResolver, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import type { EntryRow } from '../audit/entry-row.ts';
import { AuditEntry } from '../audit/types.ts';
import { MOST_TOLD_ROWS } from './names.ts';
import { tellEntry } from './service.ts';

@ObjectType('AuditDetail', { description: 'What an entry changed in one row, in words.' })
class AuditDetail {
  @Field(() => String, { description: 'What the row stands for.' }) subject!: string;
  @Field(() => [String], { description: 'Such as "Age: 310 h → 3,100 h". For a new row, its values.' })
  changes!: string[];
}

@Resolver(() => AuditEntry)
export class AuditEntryTextResolver {
  @FieldResolver(() => String, {
    complexity: 5,
    description:
      'Who did what to which thing, in the language of `Accept-Language`, without the `reason`. It is for people, and its wording may change.',
  })
  async text(@Root() row: EntryRow, @Ctx() { scope, language }: Context) {
    return (await tellEntry(scope, row, language)).text;
  }

  @FieldResolver(() => [AuditDetail], {
    complexity: 20,
    description: `What it changed in the first ${MOST_TOLD_ROWS} of its \`records\`, worded as \`text\` is.`,
  })
  async details(@Root() row: EntryRow, @Ctx() { scope, language }: Context) {
    return (await tellEntry(scope, row, language)).details;
  }
}
