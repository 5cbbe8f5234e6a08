import { checkCombinations } from '@motorlife/analysis';
import { message, refusal, type Language } from '@motorlife/messages';
import { comparisonLabels } from '@motorlife/messages/labels';
import type { Scope } from '../../platform/access/scope.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkLength, demand } from '../../platform/errors/input-checks.ts';
import { camelCased } from '../../platform/graphql/key-case.ts';
import type { FitRow } from '../../schema/fits.ts';
import { homeOf } from '../datasets/service.ts';
import { findDesign } from '../designs/service.ts';
import { settingDifferences } from '../fits/changes.ts';
import { kept } from '../fits/revive.ts';
import { isTrial } from '../fits/series.ts';
import { currentFit, findFit } from '../fits/service.ts';
import { checkedSettings } from '../settings/conversion.ts';
import { compareStored, type ComparisonRequest } from './compare-stored.ts';

export const MOST_FITS = 50;

interface Question {
  readonly ids: readonly string[];
  /** The B-life to compare. */
  readonly percent: number;
  readonly language: Language;
}

/** These say what was fitted, so fits that differ in one have no common question. */
const MUST_AGREE = ['mode', 'shape'] as const;
/** These say how. Where they differ, the baseline's are used for all. */
const TAKEN_FROM_BASELINE = ['estimation_method', 'ranks', 'ties', 'bounds', 'confidence_level', 'sides'] as const;

/** A design's name, with as much more as tells its fits apart. */
async function labelsOf(scope: Scope, fits: readonly FitRow[], language: Language): Promise<string[]> {
  const choices = await Promise.all(
    fits.map(async (fit) => {
      const { design, label } = await homeOf(scope, fit);
      // Trials are numbered apart from the other fits.
      const numbered = isTrial(fit) ? `${label} ${comparisonLabels[language].trial}` : label;
      return [design.name, label, `${numbered} #${fit.ordinal}`];
    }),
  );
  return choices.map(
    (labels) =>
      labels.find((label, depth) => choices.filter((other) => other[depth] === label).length === 1) ?? labels[2]!,
  );
}

/** Compares fits with the command line's `compare`. The first is the baseline. */
async function compare(scope: Scope, fits: readonly FitRow[], { percent, language }: Question) {
  for (const { settings } of fits) checkCombinations(settings, 'compare');
  const labels = await labelsOf(scope, fits, language);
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
    language,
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
  const { result } = await scope.recall(compareStored, request);
  const taken = TAKEN_FROM_BASELINE.filter((name) => differing.has(name));
  const warnings = [
    ...(taken.length > 0 ? [message('baseline_settings_used', { settings: taken, baseline: labels[0]! })] : []),
    ...result.warnings,
  ];
  return { ...camelCased({ ...result, fits: [] }), members, warnings, result, request };
}

/** @param find gives the fit for an id, or refuses the argument `field` */
async function compareFound(scope: Scope, question: Question, find: (id: string, field: string) => Promise<FitRow>) {
  const { ids, percent } = question;
  checkLength(ids, 'ids', 2, MOST_FITS);
  demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
  const found = await Promise.all(ids.map((id, index) => find(id, `ids.${index}`)));
  const repeated = found.findIndex((fit, index) => found.slice(0, index).some(({ id }) => id === fit.id));
  if (repeated >= 0) throw refusalOf(`ids.${repeated}`, 'compared_twice', {});
  return compare(scope, found, question);
}

export function compareFits(scope: Scope, question: Question) {
  return compareFound(scope, question, async (id, field) => {
    const fit = await findFit(scope, id);
    if (!fit) throw refusalOf(field, 'not_found', { type: 'Fit', id });
    return fit;
  });
}

export function compareDesigns(scope: Scope, question: Question) {
  return compareFound(scope, question, async (id, field) => {
    const design = await findDesign(scope, id);
    if (!design) throw refusalOf(field, 'not_found', { type: 'Design', id });
    const fit = await currentFit(scope, design.referenceDatasetId, { kind: 'whole_motor' });
    if (!fit) throw refusalOf(field, 'no_current_fit', { name: design.name });
    return fit;
  });
}
