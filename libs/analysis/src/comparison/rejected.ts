import { stressesOf, type ModeSettings, type RelationName } from '@motorlife/domain';
import { NO_SHAPE, withModel } from '../settings/models.ts';
import { modelOf, withStress } from '../verdict/assumptions.ts';
import { orNull } from '../verdict/refits.ts';
import type { Rejection } from '../verdict/rejections.ts';
import type { Subject } from '../verdict/subject.ts';
import type { Design } from './design.ts';

const shapeKeyOf = ({ distribution, shape, shape_range }: ModeSettings): string =>
  JSON.stringify([distribution, shape, shape_range]);

/**
 * Fits each design again, with the change that `changeOf` gives for its model of that mode. One that gets no change does
 * not make the assumption, and keeps its fit. Null if one cannot be fitted so.
 */
function refitted(
  pair: readonly Design[],
  mode: string | undefined,
  changeOf: (model: ModeSettings) => ModeSettings | null,
) {
  return orNull(() =>
    pair.map(({ set, settings, subject, refit }) => {
      const ownMode = settings.analysis === 'modes' ? mode : undefined;
      const change = changeOf(modelOf(settings, ownMode));
      return change === null ? subject : refit(set.records, withModel(settings, ownMode, change));
    }),
  );
}

/**
 * A pair's fits without an assumption that the failures of `rejecter` reject. Each design that makes it goes by its own
 * failures. If one has too few to give a β, both take that of the rejecter. Null where there are no such fits.
 */
export function fitsWithout(
  { caution, withoutIt }: Rejection,
  rejecter: Design,
  pair: readonly Design[],
): Subject[] | null {
  if (caution === null) {
    // What one design's logs leave open is no assumption of the other.
    const own = withoutIt();
    return own && pair.map((design) => (design === rejecter ? own : design.subject));
  }
  if (caution.code === 'shape_rejected') {
    const { mode, estimate } = caution.params;
    const rejected = shapeKeyOf(modelOf(rejecter.settings, mode));
    const withShape = (shape: number | undefined) =>
      refitted(pair, mode, (model) => (shapeKeyOf(model) === rejected ? { ...NO_SHAPE, shape } : null));
    return withShape(undefined) ?? withShape(estimate);
  }
  if (caution.code !== 'coefficient_rejected') return null;
  const { mode, column, relation, coefficient } = caution.params;
  return refitted(pair, mode, (model) => {
    const index = stressesOf(model).findIndex(
      (stress) => stress.column === column && stress.coefficient === coefficient,
    );
    if (index < 0) return null;
    // No term is estimated under a range of shapes.
    return {
      shape_range: undefined,
      ...withStress(model, index, { column, relation: relation as RelationName, coefficient: undefined }),
    };
  });
}
