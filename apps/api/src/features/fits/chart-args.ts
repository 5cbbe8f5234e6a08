import { ArgsType, Field, Int } from 'type-graphql';
import { demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import type { ChartKind, ChartRequest } from './charts.ts';

const ChartKindEnum = enumOf('ChartKind', 'A chart.', {
  probability: 'The Weibull probability plot.',
  reliability: 'R(t).',
  hazard: 'h(t).',
  density: 'f(t).',
  contour: 'The joint confidence region of β and η.',
  lives: 'The B-lives with their intervals.',
  arrhenius: 'Life against temperature.',
  monte_carlo_shape: 'β over the simulated tests.',
  monte_carlo_b10: 'B10 over the simulated tests.',
} satisfies Record<ChartKind, string>);

@ArgsType()
export class ChartArgs {
  @Field(() => ChartKindEnum, { description: 'Which one.' }) kind!: ChartKind;
  @Field(() => Int, { nullable: true, description: 'Of the whole chart, in pixels: 200 to 4000.' }) width?:
    number | null;
  @Field(() => Int, { nullable: true, description: 'Of the area inside the axes, in pixels: 100 to 4000.' }) height?:
    number | null;
}

export function chartRequest({ kind, width, height }: ChartArgs, { language }: Context): ChartRequest {
  demand((width ?? 200) >= 200 && (width ?? 0) <= 4000, 'width', width, '200 … 4000');
  demand((height ?? 100) >= 100 && (height ?? 0) <= 4000, 'height', height, '100 … 4000');
  return { kind, language, ...(width && { width }), ...(height && { height }) };
}
