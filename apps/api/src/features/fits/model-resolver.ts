import { summaryOf } from '@motorlife/domain';
import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Distribution } from '../settings/enums.ts';
import { asConditions, asModeFit, asStress, parametersOf } from './as-graphql.ts';
import { Parameter, ShapeRange } from './estimate-types.ts';
import { FitConditions, LimitingMode, ModeFit } from './model-types.ts';
import { isStale } from './staleness.ts';
import { StressResult } from './stress-types.ts';
import { Fit } from './types.ts';

/** The model behind a fit's lives, read from its stored result. */
@Resolver(() => Fit)
export class FitModelResolver {
  @FieldResolver(() => FitConditions, { description: 'What its lives hold for, whatever its kind.' })
  conditions(@Root() { result }: FitRow) {
    return asConditions(result);
  }

  @FieldResolver(() => Distribution, { nullable: true, description: 'Of its lives. Null for MODES.' })
  distribution(@Root() { result }: FitRow) {
    return summaryOf(result).fit?.distribution;
  }

  @FieldResolver(() => [Parameter], { description: "Its distribution's own. Empty for MODES." })
  parameters(@Root() { result }: FitRow) {
    const { fit } = summaryOf(result);
    return fit ? parametersOf(fit) : [];
  }

  @FieldResolver(() => ShapeRange, { nullable: true, description: 'The range that it was given for β.' })
  shapeRange(@Root() { result }: FitRow) {
    return summaryOf(result).conditions.shapeRange;
  }

  @FieldResolver(() => StressResult, {
    nullable: true,
    description: 'With it, all times are those of its mission. Null without stresses. For MODES, see `modes`.',
  })
  stress(@Root() { result }: FitRow) {
    const stress = summaryOf(result).fit?.stress;
    return stress && asStress(stress);
  }

  @FieldResolver(() => [ModeFit], { description: "For MODES: each failure mode's own fit." })
  async modes(@Root() { id, result }: FitRow, @Ctx() { scope }: Context) {
    const { parts } = summaryOf(result);
    const isFitStale = parts.length > 0 && (await isStale(scope, id));
    return parts.map((mode) => ('result' in mode ? asModeFit(mode.label, mode.result, isFitStale) : mode));
  }

  @FieldResolver(() => LimitingMode, {
    nullable: true,
    description: "For MODES: at its worst target's B-life, or else at B10. Null in a fit that 0.1.0 stored.",
  })
  limitedBy(@Root() { result }: FitRow) {
    return summaryOf(result).limitedBy;
  }
}
