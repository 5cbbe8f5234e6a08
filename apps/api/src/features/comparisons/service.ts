import { COMPARISON_SETTINGS, isWithin, stressSetsOf, type Settings } from '@motorlife/domain';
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
import { missionNamed } from '../missions/pinning.ts';
import { compareStored, type ComparisonRequest } from './compare-stored.ts';

export const MOST_FITS = 50;

interface Question {
  readonly ids: readonly string[];
  /** The B-life to compare. */
  readonly percent: number;
  readonly margin?: number | null | undefined;
  /** A stored mission's name or id. */
  readonly mission?: string | null | undefined;
  readonly language: Language;
}

/** These say how a model is fitted. Where they differ, the baseline's are used for all that they suit. */
const METHODS = ['estimation_method', 'ranks', 'ties', 'bounds'] as const;
const CONFIDENCE = ['confidence_level', 'sides'] as const;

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
async function compare(scope: Scope, fits: readonly FitRow[], { percent, margin, mission, language }: Question) {
  const labels = await labelsOf(scope, fits, language);
  const baseline = fits[0]!.settings;
  const members = fits.map((fit, index) => ({
    label: labels[index]!,
    fit,
    settingDifferences: settingDifferences(baseline, fit.settings),
  }));
  const differing = new Set(members.flatMap((member) => member.settingDifferences.map(({ name }) => name)));
  if (differing.has('mode')) throw refusal('fits_not_comparable', { setting: 'mode' });

  const pinned = typeof mission === 'string' ? await missionNamed(scope.sql, mission, 'mission') : undefined;
  const asTested = members.find(({ fit }) => stressSetsOf(fit.settings).length === 0);
  if (pinned && asTested) throw refusalOf('mission', 'compare_mission_needs_stresses', { label: asTested.label });

  const { confidence_level, sides, equivalent } = baseline;
  const questions = { b_life: [percent], target: undefined, age: [], horizon: [], monte_carlo: false, language };
  const methods = METHODS.filter((name) => differing.has(name));
  const request: ComparisonRequest = {
    fits: members.map(({ label, fit }) => ({
      label,
      fit: kept(fit),
      settings: { ...fit.settings, ...questions, confidence_level, sides, equivalent },
      datasetId: fit.datasetId,
      recordsDigest: fit.recordsDigest,
    })),
    methods: Object.fromEntries(methods.map((name) => [name, baseline[name]])) as Partial<Settings>,
    margin: margin ?? undefined,
    mission: pinned,
  };
  const { result, hasBaselineMethods } = await scope.recall(compareStored, request);
  const taken = [...(hasBaselineMethods ? methods : []), ...CONFIDENCE.filter((name) => differing.has(name))];
  const warnings = [
    ...(taken.length > 0 ? [message('baseline_settings_used', { settings: taken, baseline: labels[0]! })] : []),
    ...result.warnings,
  ];
  return { ...camelCased({ ...result, fits: [] }), members, warnings, result, request };
}

/** @param find gives the fit for an id, or refuses the argument `field` */
async function compareFound(scope: Scope, question: Question, find: (id: string, field: string) => Promise<FitRow>) {
  const { ids, percent, margin } = question;
  checkLength(ids, 'ids', 2, MOST_FITS);
  demand(percent > 0 && percent < 100, 'percent', percent, '> 0 … < 100');
  const { min, max } = COMPARISON_SETTINGS.margin.type.limits!;
  demand(isWithin(margin ?? 1, { min, max }), 'margin', margin, `${min} … ${max}`);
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
