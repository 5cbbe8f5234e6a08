// Fields for screens, added to the types of other features.
import { Resolver } from 'type-graphql';
import { asConfigFile, withReading } from '../settings/config-file.ts';
import { AnalysisSettingsInput } from '../settings/analysis-input.ts';
import { checkedSettings, settingsGiven, withDefaults } from '../settings/conversion.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { designs } from '../../schema/designs.ts';
import { kept } from '../fits/revive.ts';
import type { FitRow } from '../../schema/fits.ts';
import { Fit } from '../fits/types.ts';
import { PageArgs, pageCost } from '../../platform/graphql/connection.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Args, COST, Ctx, field, Json, optionalArg, RESOLVERS, Root } from '../../platform/graphql/declare.ts';
import { normalName } from '../../platform/errors/input-checks.ts';
import { activeImports } from '../imports/held-imports.ts';
import { LoggedMotorConnection, loggedMotors } from './logged-motors.ts';
import { AgeBin, ageBins } from '../records/age-bins.ts';
import { failureModes, MOST_MODES } from '../records/failure-modes.ts';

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
    @optionalArg('serial', () => String, 'Only this motor.') serial: string | null,
    @Ctx() context: Context,
  ) {
    return loggedMotors(context, dataset, page, settings, serial ? normalName(serial) : null);
  }

  @field(
    () => Json,
    'The `Fit.settings` that an analysis with these settings would have now: a config file for the command line.',
    COST.computed,
  )
  async configFile(
    @Root() { id, designId, timeUnit }: DatasetRow,
    @optionalArg('settings', () => AnalysisSettingsInput, 'As for `analysisStart`.')
    input: AnalysisSettingsInput | null,
    @Ctx() context: Context,
  ) {
    const [design, held] = await Promise.all([context.byId(designs, designId), activeImports(context.sql, id)]);
    const unit = timeUnit ?? 'h';
    const settings = checkedSettings(withDefaults(settingsGiven(input), design!, unit), 'settings');
    return asConfigFile(withReading(settings, held, unit), held, unit);
  }

  @field(
    () => [AgeBin],
    'All its failure records, counted in some dozen equal spans of age from 0. Empty without records.',
    COST.chart,
  )
  ageBins(@Root() dataset: DatasetRow, @Ctx() context: Context) {
    return ageBins(context, dataset);
  }

  @field(
    () => [String],
    `Up to ${MOST_MODES} failure modes that its records and events name. A failure detected in a log has the type of its condition for a mode.`,
    COST.computed,
  )
  failureModes(@Root() dataset: DatasetRow, @Ctx() context: Context) {
    return failureModes(context.sql, dataset);
  }
}

RESOLVERS.push(FitFields, DatasetFields);
