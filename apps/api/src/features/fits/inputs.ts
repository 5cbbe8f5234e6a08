import type { ChartName } from '@motorlife/charts';
import type { Language } from '@motorlife/messages';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { ArgsType, Field, ID, InputType, Int } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import type { ChartRequest } from './charts.ts';
import type { FitKind } from './series.ts';

export const FitKindEnum = enumOf(
  'FitKind',
  'The question that a fit answers. Each kind, and each mode, has a history of its own.',
  {
    whole_motor: 'One distribution for failures of every mode.',
    one_mode: 'One distribution for one failure mode.',
    modes: 'One for each mode, and the whole motor from them.',
    arrhenius: 'Across test temperatures, carried to the use temperature.',
    stress: 'Under stresses, carried to a mission or to the conditions in service.',
  },
);

@ArgsType()
export class SeriesArgs {
  @Field(() => FitKindEnum, { description: 'Which fits.', defaultValue: 'whole_motor' }) kind!: FitKind;
  @Field(() => String, { nullable: true, description: 'The failure mode that they were fitted to.' }) mode?:
    string | null;
}

@ArgsType()
export class HistoryArgs extends SeriesArgs {
  @Field(() => Boolean, { description: 'Whether to turn the order round.', defaultValue: false }) newestFirst!: boolean;
}

export const FitStatusEnum = enumOf('FitStatus', "What a fit's reviews come to.", {
  draft: 'Nobody has reviewed it.',
  approved: 'An approver stands for it.',
  withdrawn: 'It should not be used.',
});

@InputType('FitFilterInput', { description: 'Which fits to list. All that is given must hold.' })
export class FitFilterInput {
  @Field(() => ID, { nullable: true, description: "Only this design's, from any of its datasets." }) designId?: string;
  @Field(() => ID, { nullable: true, description: "Only this dataset's." }) datasetId?: string;
  @Field(() => ID, { nullable: true, description: 'Only those under this mission.' }) missionId?: string;
  @Field(() => FitKindEnum, { nullable: true, description: 'Only those of this kind.' }) kind?: string;
  @Field(() => FitStatusEnum, { nullable: true, description: 'Only those of this status.' }) status?: string;
  @Field(() => Boolean, { nullable: true, description: 'As `Fit.isStale`.' }) isStale?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether it is the current fit of its dataset, kind and mode.' })
  isCurrent?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether it is the headline fit of its dataset.' })
  isHeadline?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether its dataset or its design is archived.' })
  isArchived?: boolean;
  @Field(() => Boolean, { nullable: true, description: 'Whether it is a what-if.' }) isTrial?: boolean;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'Made at or after this time.' }) since?: Date;
  @Field(() => GraphQLDateTimeISO, { nullable: true, description: 'Made before this time.' }) before?: Date;
}

const ChartKindEnum = enumOf('ChartKind', 'A chart.', {
  probability: 'The probability plot, on its distribution’s paper.',
  reliability: 'R(t).',
  hazard: 'h(t).',
  density: 'f(t).',
  contour: 'The joint confidence region of β and η.',
  lives: 'The B-lives with their intervals.',
  arrhenius: 'Life against temperature.',
  stress: 'Life against one stress, with the tests and the level in service.',
  damage: 'Each condition’s share of a mission’s time and of its damage.',
  monte_carlo_shape: 'β over the simulated tests.',
  monte_carlo_b10: 'B10 over the simulated tests.',
} satisfies Record<ChartName, string>);

@ArgsType()
export class ChartArgs {
  @Field(() => ChartKindEnum, { description: 'Which one.' }) kind!: ChartName;
  @Field(() => Int, { nullable: true, description: 'Of the whole chart, in pixels: 200 to 4000.' }) width?:
    number | null;
  @Field(() => Int, { nullable: true, description: 'Of the area inside the axes, in pixels: 100 to 4000.' }) height?:
    number | null;
  @Field(() => String, { nullable: true, description: 'For STRESS and DAMAGE: the stress. By default, the first.' })
  column?: string | null;
  @Field(() => String, {
    nullable: true,
    description: 'For STRESS and DAMAGE: the mode. By default, the first that has it.',
  })
  mode?: string | null;
}

export function chartRequest({ kind, width, height, column, mode }: ChartArgs, language: Language): ChartRequest {
  demand((width ?? 200) >= 200 && (width ?? 0) <= 4000, 'width', width, '200 … 4000');
  demand((height ?? 100) >= 100 && (height ?? 0) <= 4000, 'height', height, '100 … 4000');
  return {
    kind,
    language,
    ...(width && { width }),
    ...(height && { height }),
    ...(column && { column }),
    ...(mode && { mode }),
  };
}
