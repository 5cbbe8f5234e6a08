// Fields for screens, added to the types of other features.
import { asConfigFile, withReading } from '@motorlife/evidence';
import { GraphQLJSON } from 'graphql-scalars';
import { Arg, Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { normalName } from '../../platform/errors/input-checks.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Dataset } from '../datasets/types.ts';
import { withDefaults } from '../designs/defaults.ts';
import { kept } from '../fits/revive.ts';
import { fitStory } from '../fits/story.ts';
import { Fit } from '../fits/types.ts';
import { activeImports } from '../imports/held-imports.ts';
import { AgeBin, ageBins } from '../records/age-bins.ts';
import { failureModes, MOST_MODES } from '../records/failure-modes.ts';
import { checkedSettings, settingsGiven } from '../settings/conversion.ts';
import { AnalysisSettingsInput } from '../settings/inputs.ts';
import { LoggedMotorConnection, loggedMotors } from './logged-motors.ts';

@Resolver(() => Fit)
export class FitFields {
  @FieldResolver(() => GraphQLJSON, {
    complexity: COST.chart,
    description:
      'What its report says, as plain text in the language of `Accept-Language`: `lead`, a list of blocks; `basis`, pairs of a name and a value; and `sections`, each with a `title` and `blocks`. For showing to people: the wording may change.',
  })
  story(@Root() fit: FitRow, @Ctx() context: Context) {
    return context.compute(fitStory, { fit: kept(fit), language: context.askedLanguage ?? fit.settings.language });
  }
}

@Resolver(() => Dataset)
export class DatasetFields {
  @FieldResolver(() => LoggedMotorConnection, {
    complexity: (given) => COST.wholeFile + pageCost(given),
    description:
      'The motors in its logs, by serial number, each with the record that its logs and events now come to. No fit is stored.',
  })
  loggedMotors(
    @Root() dataset: DatasetRow,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('settings', () => AnalysisSettingsInput, {
      nullable: true,
      description: "The criteria. By default the design's.",
    })
    settings: AnalysisSettingsInput | null,
    @Arg('serial', () => String, { nullable: true, description: 'Only this motor.' }) serial: string | null,
    @Ctx() context: Context,
  ) {
    return loggedMotors(context, dataset, page, settings, serial ? normalName(serial) : null);
  }

  @FieldResolver(() => GraphQLJSON, {
    complexity: COST.computed,
    description:
      'The `Fit.settings` that an analysis with these settings would have now: a config file for the command line.',
  })
  async configFile(
    @Root() { id, designId, timeUnit }: DatasetRow,
    @Arg('settings', () => AnalysisSettingsInput, { nullable: true, description: 'As for `analysisStart`.' })
    input: AnalysisSettingsInput | null,
    @Ctx() context: Context,
  ) {
    const [design, held] = await Promise.all([context.byId(designs, designId), activeImports(context.sql, id)]);
    const unit = timeUnit ?? 'h';
    const settings = checkedSettings(withDefaults(settingsGiven(input), design!, unit), 'settings');
    return asConfigFile(withReading(settings, held, unit), held, unit);
  }

  @FieldResolver(() => [AgeBin], {
    complexity: COST.chart,
    description: 'All its failure records, counted in some dozen equal spans of age from 0. Empty without records.',
  })
  ageBins(@Root() dataset: DatasetRow, @Ctx() context: Context) {
    return ageBins(context, dataset);
  }

  @FieldResolver(() => [String], {
    complexity: COST.computed,
    description: `Up to ${MOST_MODES} failure modes that its records and events name. A failure detected in a log has the type of its condition for a mode.`,
  })
  failureModes(@Root() dataset: DatasetRow, @Ctx() context: Context) {
    return failureModes(context.sql, dataset);
  }
}
