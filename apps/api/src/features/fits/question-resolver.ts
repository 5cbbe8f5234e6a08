import { readTarget, summaryOf } from '@motorlife/domain';
import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Ctx, FieldResolver, Float, Resolver, Root } from 'type-graphql';
import type { Scope } from '../../platform/access/scope.ts';
import { checkAge, demand } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { FitRow } from '../../schema/fits.ts';
import { answer, type Question } from './answers.ts';
import { asTargetResult } from './as-graphql.ts';
import { fitChart } from './charts.ts';
import { Estimate } from './estimate-types.ts';
import { ChartArgs, chartRequest } from './inputs.ts';
import { judgeTarget } from './judge-target.ts';
import { RemainingLife } from './result-types.ts';
import { kept } from './revive.ts';
import { isStale } from './staleness.ts';
import { TargetResult } from './target-types.ts';
import { Fit } from './types.ts';

function checkTimes(times: Record<string, number>): void {
  for (const [name, value] of Object.entries(times)) checkAge(value, name, { min: 0 });
}

const ask = (scope: Scope, fit: FitRow, question: Question) => scope.recall(answer, { fit: kept(fit), question });

/** What a fit can be asked beyond its stored result. Most answers come from a thread, which fits its records again. */
@Resolver(() => Fit)
export class FitQuestionResolver {
  @FieldResolver(() => Estimate, {
    complexity: ({ args, childComplexity }) =>
      childComplexity + ([1, 10, 50].includes(Number(args.percent)) ? 1 : COST.computed),
    description: 'The time by which some percent have failed, in the time unit.',
  })
  bLife(
    @Root() fit: FitRow,
    @Arg('percent', () => Float, { description: 'Above 0 and below 100.' }) percent: number,
    @Ctx() { scope }: Context,
  ) {
    demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
    return (
      summaryOf(fit.result).bLives.find((life) => life.percent === percent) ??
      ask(scope, fit, { kind: 'bLife', percent })
    );
  }

  @FieldResolver(() => Estimate, {
    complexity: COST.computed,
    description: 'R(t): the share that still works, from 0 to 1.',
  })
  reliability(
    @Root() fit: FitRow,
    @Arg('time', () => Float, { description: "The age, in the fit's time unit." }) time: number,
    @Ctx() { scope }: Context,
  ) {
    checkTimes({ time });
    return ask(scope, fit, { kind: 'reliability', time });
  }

  @FieldResolver(() => Estimate, {
    nullable: true,
    complexity: COST.computed,
    description: 'The chance that a motor which has reached `age` runs `horizon` more.',
  })
  conditionalReliability(
    @Root() fit: FitRow,
    @Arg('age', () => Float, { description: "Its age, in the fit's time unit." }) age: number,
    @Arg('horizon', () => Float, { description: "The further time, in the fit's time unit." }) horizon: number,
    @Ctx() { scope }: Context,
  ) {
    checkTimes({ age, horizon });
    return ask(scope, fit, { kind: 'conditionalReliability', age, horizon });
  }

  @FieldResolver(() => Estimate, {
    nullable: true,
    complexity: COST.computed,
    description: 'h(t), in failures for each unit of time.',
  })
  hazardRate(
    @Root() fit: FitRow,
    @Arg('time', () => Float, { description: "An age above 0, in the fit's time unit." }) time: number,
    @Ctx() { scope }: Context,
  ) {
    checkAge(time, 'time', { above: 0 });
    return ask(scope, fit, { kind: 'hazardRate', time });
  }

  @FieldResolver(() => RemainingLife, {
    nullable: true,
    complexity: COST.computed,
    description: 'The further life of a motor that has reached `age`.',
  })
  remainingLife(
    @Root() fit: FitRow,
    @Arg('age', () => Float, { description: "Its age, in the fit's time unit." }) age: number,
    @Ctx() { scope }: Context,
  ) {
    checkTimes({ age });
    return ask(scope, fit, { kind: 'remainingLife', age });
  }

  @FieldResolver(() => TargetResult, {
    nullable: true,
    complexity: ({ args, childComplexity }) => childComplexity + (args.target ? COST.computed : 1),
    description: 'The verdict on a life target. Null without one.',
  })
  async target(
    @Root() fit: FitRow,
    @Arg('target', () => String, {
      nullable: true,
      description: 'Such as `b10=5000` or `r90c80=5000`. By default, the worst of its `targets`.',
    })
    target: string | null | undefined,
    @Ctx() { scope }: Context,
  ) {
    if (typeof target === 'string')
      demand(readTarget(target) !== undefined, 'target', target, 'b10=5000, r90=5000, b10=200000km');
    const found =
      typeof target === 'string'
        ? (await scope.recall(judgeTarget, { fit: kept(fit), target })).result
        : summaryOf(fit.result).worstTarget;
    return found && asTargetResult(found, fit.result, await isStale(scope, fit.id));
  }

  @FieldResolver(() => [TargetResult], {
    description: 'The verdict on each target that it was fitted with, as it was stored.',
  })
  async targets(@Root() fit: FitRow, @Ctx() { scope }: Context) {
    const isFitStale = await isStale(scope, fit.id);
    return summaryOf(fit.result).targets.map((target) => asTargetResult(target, fit.result, isFitStale));
  }

  @FieldResolver(() => GraphQLJSON, {
    nullable: true,
    complexity: COST.chart,
    description: 'A Vega-Lite spec that holds its own data. Null if the chart has nothing to show for this fit.',
  })
  async chart(@Root() fit: FitRow, @Args(() => ChartArgs) args: ChartArgs, @Ctx() { scope, language }: Context) {
    const chart = chartRequest(args, language);
    return scope.recall(fitChart, { fit: kept(fit), chart, isStale: await isStale(scope, fit.id) });
  }
}
