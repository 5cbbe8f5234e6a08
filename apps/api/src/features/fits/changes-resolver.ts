import { Ctx, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import { motorChangesOf, type Step } from './motor-changes.ts';
import { FitChanges } from './trace-types.ts';

const MotorChangeKind = enumOf('MotorChangeKind', 'What happened to a motor between two fits.', {
  added: 'It is new.',
  failed: 'It was running, and has failed since.',
  ran_longer: 'It has still not failed, and is older.',
  taken_off: 'It was running, and has been removed from the test.',
  corrected: 'A person, or a new version of its table, changed its record.',
  count_raised: 'It counts since the number of motors in its record was corrected.',
  count_lowered: 'It no longer counts since the number of motors in its record was corrected.',
  rejudged: 'Other criteria, a mark or another log changed what its logs come to.',
  excluded: 'A person excluded its record.',
  restored: 'A person restored its record.',
  removed: 'It is gone for another reason, as when its file was taken out.',
});

@ObjectType('MotorChange', { description: 'The motors to which one thing happened between two fits.' })
class MotorChange {
  @Field(() => MotorChangeKind, { description: 'What happened.' }) kind!: string;
  @Field(() => Float, { description: 'How many motors. A record counts as many as it stands for.' }) count!: number;
  @Field(() => [String], { description: 'The serial numbers of the first five that have one.' }) serials!: string[];
}

@Resolver(() => FitChanges)
export class FitChangesResolver {
  @FieldResolver(() => [MotorChange], {
    nullable: true,
    complexity: 10,
    description:
      'How the motors that the two fits used differ, logged ones too. Null if the stored records of either are lost. The first answer reads those records.',
  })
  motors(@Root() step: Step, @Ctx() { scope }: Context) {
    return motorChangesOf(scope, step);
  }
}
