import { readTarget } from '@motorlife/analysis';
import { withDefaults } from '../analyses/settings.ts';
import { kept } from '../fits/revive.ts';
import { wholeOf } from '../fits/stored-fields.ts';
import { currentFit } from '../fits/view.ts';
import type { Context } from '../graphql/context.ts';
import { camelCased } from '../graphql/inputs.ts';
import type { DesignRow } from './tables.ts';

/** The kinds of fit that tell the life of the whole motor, the most direct first. */
const JUDGED_KINDS = ['whole_motor', 'modes', 'arrhenius'] as const;

async function judgedFit(context: Context, { referenceDatasetId }: DesignRow) {
  for (const kind of JUDGED_KINDS) {
    const fit = await currentFit(context, referenceDatasetId ?? '', { kind });
    if (fit) return fit;
  }
  return undefined;
}

/** The design's current fit against its present target. The fit is judged again only if it was made for another. */
export async function targetResultOf(context: Context, design: DesignRow) {
  const fit = design.target && (await judgedFit(context, design));
  if (!fit) return null;
  const { target } = withDefaults({ equivalent: fit.settings.equivalent }, design, fit.result.time_unit);
  if (typeof target !== 'string') return null;
  const [wanted, stored] = [readTarget(target), wholeOf(fit.result).target];
  const isSame =
    target === fit.settings.target ||
    (wanted?.unit === undefined && wanted?.percent === stored?.percent && wanted?.life === stored?.life);
  const found = isSame
    ? stored
    : await context.compute('answer', { fit: kept(fit), question: { kind: 'target', target } });
  return found && camelCased(found);
}
