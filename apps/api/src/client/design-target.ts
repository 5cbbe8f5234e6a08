import { withDefaults } from '../analyses/settings.ts';
import { datasets } from '../datasets/tables.ts';
import { designs } from '../designs/tables.ts';
import { kept } from '../fits/revive.ts';
import type { FitRow } from '../fits/tables.ts';
import { wholeOf } from '../fits/stored-fields.ts';
import type { Context } from '../graphql/context.ts';
import { camelCased } from '../graphql/inputs.ts';

/** Any fit against its design's present target. It is judged again only if it was made for another. */
export async function designTargetResult(context: Context, fit: FitRow) {
  const dataset = await context.byId(datasets, fit.datasetId);
  const design = await context.byId(designs, dataset!.designId);
  const { equivalent, mode } = fit.settings;
  const { target } = withDefaults({ equivalent, mode }, design!, fit.result.time_unit);
  if (typeof target !== 'string') return null;
  const found =
    target === fit.settings.target
      ? wholeOf(fit.result).target
      : await context.compute('answer', { fit: kept(fit), question: { kind: 'target', target } });
  return found && camelCased(found);
}
