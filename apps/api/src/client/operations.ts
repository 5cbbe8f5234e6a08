// Fields for screens, added to the types of other features.
import { Resolver } from 'type-graphql';
import { AnalysisSettingsInput } from '../analyses/inputs.ts';
import type { DatasetRow } from '../datasets/tables.ts';
import { Dataset } from '../datasets/types.ts';
import { kept } from '../fits/revive.ts';
import type { FitRow } from '../fits/tables.ts';
import { Fit } from '../fits/types.ts';
import { PageArgs, pageCost } from '../graphql/connection.ts';
import type { Context } from '../graphql/context.ts';
import { Args, COST, Ctx, field, Json, optionalArg, RESOLVERS, Root } from '../graphql/declare.ts';
import { LoggedMotorConnection, loggedMotors } from '../motors/logged-motors.ts';
import { AgeBin, ageBins } from './age-bins.ts';

@Resolver(() => Fit)
class FitFields {
  @field(
    () => Json,
    'What its report says, as plain text in the language of `Accept-Language`: `lead`, a list of blocks; `basis`, pairs of a name and a value; and `sections`, each with a `title` and `blocks`. For showing to people: the wording may change.',
    COST.chart,
  )
  story(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.compute('fitStory', { fit: kept(fit), language: context.askedLanguage ?? fit.settings.language });
  }
}

@Resolver(() => Dataset)
class DatasetFields {
  @field(
    () => LoggedMotorConnection,
    'The motors in its logs, by serial number, each with the record that its logs and events now come to. No fit is stored.',
    (given) => COST.wholeFile + pageCost(given),
  )
  loggedMotors(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @optionalArg('settings', () => AnalysisSettingsInput, "The criteria. By default the design's.")
    settings: AnalysisSettingsInput | null,
    @Ctx() context: Context,
  ) {
    return loggedMotors(context, dataset, page, settings);
  }

  @field(
    () => [AgeBin],
    'All its failure records, counted in some dozen equal spans of age from 0. Empty without records.',
    COST.chart,
  )
  ageBins(@Root() dataset: DatasetRow, @Ctx() context: Context) {
    return ageBins(context, dataset);
  }
}

RESOLVERS.push(FitFields, DatasetFields);
