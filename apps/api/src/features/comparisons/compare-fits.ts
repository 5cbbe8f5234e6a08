import { checkCombinations } from '@motorlife/analysis';
import { message, refusal } from '@motorlife/messages';
import { camelCased } from '../../platform/errors/input-checks.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { settingDifferences } from '../fits/changes.ts';
import { kept } from '../fits/revive.ts';
import { checkedSettings } from '../settings/conversion.ts';
import { compareStored } from './compare-stored.ts';
import type { ComparisonRequest } from './compare-stored.ts';

/** These say what was fitted, so fits that differ in one have no common question. */
const MUST_AGREE = ['mode', 'shape'];
/** These say how. Where they differ, the baseline's are used for all. */
const TAKEN_FROM_BASELINE = ['estimation_method', 'ranks', 'ties', 'bounds', 'confidence_level', 'sides'];

/** A design's name, with as much more as tells its fits apart. */
async function labelsOf(context: Context, fits: readonly FitRow[]): Promise<string[]> {
  const choices = await Promise.all(
    fits.map(async ({ datasetId, ordinal }) => {
      const dataset = (await context.byId(datasets, datasetId))!;
      const { name } = (await context.byId(designs, dataset.designId))!;
      return [name, `${name} / ${dataset.name}`, `${name} / ${dataset.name} #${ordinal}`];
    }),
  );
  return choices.map(
    (own) => own.find((label, depth) => choices.filter((other) => other[depth] === label).length === 1) ?? own[2]!,
  );
}

/** Compares fits with the command line's `compare`. The first is the baseline. */
export async function compareFits(context: Context, fits: readonly FitRow[], percent: number) {
  for (const { settings } of fits) checkCombinations(settings, 'compare');
  const labels = await labelsOf(context, fits);
  const baseline = fits[0]!.settings;
  const members = fits.map((fit, index) => ({
    label: labels[index]!,
    fit,
    settingDifferences: settingDifferences(baseline, fit.settings),
  }));
  const differing = new Set(members.flatMap((member) => member.settingDifferences.map(({ name }) => name)));
  const clash = MUST_AGREE.find((name) => differing.has(name));
  if (clash) throw refusal('fits_not_comparable', { setting: clash });

  const questions = {
    b_life: [percent],
    target: null,
    age: null,
    horizon: null,
    monte_carlo: false,
    language: context.language,
  };
  const request: ComparisonRequest = {
    fits: members.map(({ label, fit }) => ({
      label,
      fit: kept(fit),
      datasetId: fit.datasetId,
      recordsDigest: fit.recordsDigest,
    })),
    settings: checkedSettings({ ...baseline, ...questions }, 'percent'),
  };
  const { result } = await context.compute(compareStored, request);
  const taken = TAKEN_FROM_BASELINE.filter((name) => differing.has(name));
  const warnings = [
    ...(taken.length > 0 ? [message('baseline_settings_used', { settings: taken, baseline: labels[0]! })] : []),
    ...result.warnings,
  ];
  return { ...camelCased({ ...result, fits: [] }), members, warnings, result, request };
}
