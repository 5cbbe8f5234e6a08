import { ArgsType, Field } from 'type-graphql';
import { enumOf } from '../../platform/graphql/enums.ts';
import type { FitKind } from './series.ts';

export const FitKindEnum = enumOf(
  'FitKind',
  'The question that a fit answers. Each kind, and each mode, has a history of its own.',
  {
    whole_motor: 'One distribution for failures of every mode.',
    one_mode: 'One distribution for one failure mode.',
    modes: 'One for each mode, and the whole motor from them.',
    arrhenius: 'Across test temperatures, carried to the use temperature.',
  },
);

@ArgsType()
export class SeriesArgs {
  @Field(() => FitKindEnum, { description: 'Which fits.', defaultValue: 'whole_motor' }) kind!: FitKind;
  @Field(() => String, { nullable: true, description: 'The failure mode that they were fitted to.' }) mode?:
    string | null;
}
