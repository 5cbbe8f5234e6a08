import { BoundsMethod } from '../settings/analysis-input.ts';
import { designs } from '../../schema/designs.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { ChartArgs, chartRequest } from '../fits/chart-args.ts';
import { Estimate, RatioTest } from '../fits/result-types.ts';
import type { FitRow } from '../../schema/fits.ts';
import { SettingDifferenceType } from '../fits/trace-types.ts';
import { Fit } from '../fits/types.ts';
import { currentFit, fitById } from '../fits/view.ts';
import type { Context } from '../../platform/graphql/context.ts';
import {
  arg,
  Args,
  COST,
  Ctx,
  enumOf,
  field,
  Float,
  ID,
  Json,
  objectType,
  operations,
  optional,
  query,
  Root,
} from '../../platform/graphql/declare.ts';
import { demand } from '../../platform/errors/input-checks.ts';
import { MessageType } from '../../platform/graphql/messages.ts';
import { compareFits } from './compare-fits.ts';
import type { ComparisonRequest } from './compare-stored.ts';

const MOST_FITS = 50;
const Verdict = enumOf('ComparisonVerdict', "The second's B-life against the first's.", {
  longer: 'It is longer.',
  shorter: 'It is shorter.',
  undecided: 'The data cannot tell.',
});

@objectType('ComparedPair', 'Two fits at one B-life.')
class ComparedPair {
  @field(() => String, "The first's label.") first!: string;
  @field(() => String, "The second's label.") second!: string;
  @field(() => Estimate, "The second's B-life over the first's, with a two-sided interval.") ratio!: Estimate;
  @field(() => BoundsMethod, 'How that interval was found.') boundsMethod!: string;
  @field(() => Float, "The confidence that the second's is the longer, from 0 to 1.") probabilityLonger!: number;
  @field(() => Float, 'Two-sided, and Holm-adjusted over all pairs.') pValue!: number;
  @field(() => Verdict, 'About the second.') verdict!: string;
  @field(() => [String], 'The codes of the warnings under which it is UNDECIDED, whatever the interval says.')
  barredBy!: string[];
}

@objectType('ComparedFit', 'A fit in a comparison.')
class ComparedFit {
  @field(() => String, 'Its name in the pairs and charts.') label!: string;
  @field(() => Fit, 'The fit, as it is stored.') fit!: object;
  @field(() => [SettingDifferenceType], 'The settings in which it differs from the baseline.')
  settingDifferences!: object[];
}

@objectType(
  'Comparison',
  'Fits side by side. The first is the baseline, whose methods and confidence level are used for all.',
)
class Comparison {
  @field(() => Float, 'The B-life that is compared.') percent!: number;
  @field(() => Float, 'Such as 0.9.') confidenceLevel!: number;
  @field(() => String, 'Of all the fits.') timeUnit!: string;
  @field(() => [ComparedFit], 'In the order given.', ({ childComplexity }) => 10 * childComplexity)
  members!: ComparedFit[];
  @field(() => [ComparedPair], 'Each pair: 1–2, 1–3, 2–3 and so on.') pairs!: ComparedPair[];
  @optional(() => RatioTest, 'Whether one β suits all. Null with a known shape.') commonShape?: RatioTest;
  @optional(() => RatioTest, 'Whether one distribution suits all. Null with a known shape.')
  commonDistribution?: RatioTest;
  @field(() => [MessageType], 'About the comparison itself.') warnings!: object[];
  @field(() => Json, 'As `motorlife compare --json` prints it.') result!: object;

  @optional(
    () => Json,
    'A Vega-Lite spec with a curve for each fit. Null if the chart has nothing to show.',
    5 * COST.chart,
  )
  async chart(
    @Root() { request }: { request: ComparisonRequest },
    @Args(() => ChartArgs) args: ChartArgs,
    @Ctx() context: Context,
  ) {
    return (await context.compute('compareStored', { ...request, chart: chartRequest(args, context) })).chart;
  }
}

const percentArg = arg('percent', () => Float, 'The B-life to compare.', 10);

async function compareFound(
  context: Context,
  ids: string[],
  percent: number,
  find: (id: string, field: string) => Promise<FitRow>,
) {
  demand(ids.length >= 2 && ids.length <= MOST_FITS, 'ids', `${ids.length} ×`, `2 … ${MOST_FITS} ×`);
  demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
  return compareFits(context, await Promise.all(ids.map((id, index) => find(id, `ids.${index}`))), percent);
}

@operations
export class ComparisonOperations {
  @query(
    'viewer',
    () => Comparison,
    'Compares fits of the kind WHOLE_MOTOR, or of one and the same mode.',
    5 * COST.chart,
  )
  compareFits(
    @arg('ids', () => [ID], `2 to ${MOST_FITS} fits.`) ids: string[],
    @percentArg percent: number,
    @Ctx() context: Context,
  ) {
    return compareFound(context, ids, percent, async (id, field) => {
      const fit = await fitById(context, id);
      if (!fit) throw refusalOf(field, 'not_found', { type: 'Fit', id });
      return fit;
    });
  }

  @query('viewer', () => Comparison, "Compares designs' current fits.", 5 * COST.chart)
  compareDesigns(
    @arg('ids', () => [ID], `2 to ${MOST_FITS} designs.`) ids: string[],
    @percentArg percent: number,
    @Ctx() context: Context,
  ) {
    return compareFound(context, ids, percent, async (id, field) => {
      const design = await context.byId(designs, id);
      if (!design) throw refusalOf(field, 'not_found', { type: 'Design', id });
      const fit = await currentFit(context, design.referenceDatasetId ?? '', { kind: 'whole_motor' });
      if (!fit) throw refusalOf(field, 'no_current_fit', { name: design.name });
      return fit;
    });
  }
}
