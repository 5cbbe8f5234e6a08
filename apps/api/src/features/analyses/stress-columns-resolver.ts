import { MOST_OFFERED_LEVELS } from '@motorlife/evidence';
import { Ctx, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context } from '../../platform/graphql/context.ts';
import { COST } from '../../platform/graphql/cost.ts';
import { enumOf } from '../../platform/graphql/enums.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { Dataset } from '../datasets/types.ts';
import { RECORDS_IN_A_PAGE } from '../records/record-pages.ts';
import { stressColumnsOfDataset } from './stress-columns.ts';

const StressSource = enumOf('StressSource', 'Where the values of a stress come from.', {
  log: 'A channel of the logs, which may change within a life.',
  record: "A column of a life table, or an entered record's attribute or temperature.",
  test_run: 'A condition of the test runs.',
  motor: 'An attribute of the motors.',
});

@ObjectType('StressColumn', { description: 'A column that the setting `stress` can name.' })
class StressColumn {
  @Field(() => String, { description: 'What `stress`, `use` and a mission call it.' }) name!: string;
  @Field(() => String, { nullable: true, description: 'Its unit, if the data name one.' }) unit!: string | null;
  @Field(() => StressSource, { description: 'Where the first of its values comes from.' }) source!: string;
  @Field(() => Boolean, { description: 'Whether it is a channel of the logs.' }) isLogged!: boolean;
  @Field(() => Boolean, { description: 'Whether all its values are numbers. Otherwise it can only be a factor.' })
  isNumeric!: boolean;
  @Field(() => [String], { description: `Up to ${MOST_OFFERED_LEVELS} of its distinct values. Empty for a channel.` })
  levels!: readonly string[];
  @Field(() => Float, { nullable: true, description: 'Its lowest value. Null for a channel, and for names.' })
  lowest!: number | null;
  @Field(() => Float, { nullable: true, description: 'Its highest value. Null for a channel, and for names.' })
  highest!: number | null;
}

@Resolver(() => Dataset)
export class StressColumnsResolver {
  @FieldResolver(() => [StressColumn], {
    complexity: COST.chart,
    description: `What its logs, its first ${RECORDS_IN_A_PAGE} records, its test runs and its motors offer as stresses.`,
  })
  async stressColumns(@Root() dataset: DatasetRow, @Ctx() { scope }: Context): Promise<StressColumn[]> {
    const columns = await stressColumnsOfDataset(scope, dataset.id);
    return columns.map((column) => ({ ...column, isLogged: column.source === 'log' }));
  }
}
