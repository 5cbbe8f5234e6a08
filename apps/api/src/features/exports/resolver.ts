import { GraphQLJSON } from 'graphql-scalars';
import { Ctx, Field, FieldResolver, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { FitRow } from '../../schema/fits.ts';
import { kept } from '../fits/revive.ts';
import { isStale } from '../fits/staleness.ts';
import { Fit } from '../fits/types.ts';
import { fitStory, fitText } from './export-file.ts';
import { exportNames, flagsOf } from './service.ts';

@ObjectType('ExportFile', { description: "A file of the command line's `--export`." })
class ExportFile {
  @Field(() => String, { description: 'Such as report.html.' }) name!: string;
  @Field(() => String, { description: 'Its path on this server.' }) url!: string;
}

@Resolver(() => Fit)
export class FitExportsResolver {
  @FieldResolver(() => String, {
    complexity: COST.chart,
    description: 'The result in words, as the command line prints it.',
  })
  async text(@Root() fit: FitRow, @Ctx() { scope, askedLanguage }: Context) {
    const language = askedLanguage ?? fit.settings.language;
    return scope.recall(fitText, { fit: kept(fit), language, flags: await flagsOf(scope, fit) });
  }

  @FieldResolver(() => GraphQLJSON, {
    complexity: COST.chart,
    description:
      'What its report says, as plain text in the language of `Accept-Language`: `lead`, a list of blocks; `basis`, pairs of a name and a value; and `sections`, each with a `title` and `blocks`. For showing to people: the wording may change.',
  })
  async story(@Root() fit: FitRow, @Ctx() { scope, askedLanguage, voice }: Context) {
    const language = askedLanguage ?? fit.settings.language;
    const isFitStale = await isStale(scope, fit.id);
    return scope.recall(fitStory, { fit: kept(fit), language, audience: voice.audience, isStale: isFitStale });
  }

  @FieldResolver(() => [ExportFile], { description: 'Its report, tables and plot.' })
  exportFiles(@Root() fit: FitRow) {
    return exportNames(fit).map((name) => ({ name, url: `/fits/${fit.id}/${name}` }));
  }
}
