import type { FitAnalysis, LabelledFit } from '@motorlife/analysis';
import { isFromLogs, STRESS_RELATIONS, type Result } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { methodLabels } from '@motorlife/messages/labels';
import { list, section, type Section } from '../content/blocks.ts';
import type { Story } from '../content/story.ts';

/** A point that is false does not apply. */
type Points = (string | false | undefined)[];

function stressPoints({ stress, arrhenius, distribution }: Result, language: Language): Points {
  const words = methodLabels[language];
  const ofLognormal = distribution === 'lognormal' && words.lognormalStress;
  if (arrhenius) return [STRESS_RELATIONS.arrhenius.method[language], ofLognormal];
  if (stress === undefined) return [];
  const { terms, tests, mission } = stress;
  return [
    ...terms.map(({ relation }) => STRESS_RELATIONS[relation].method[language]),
    ofLognormal,
    terms.length > 1 && words.stresses,
    terms.some(({ assumed }) => assumed) && words.givenCoefficients,
    tests.some(({ is_logged }) => is_logged) && words.exposure,
    mission.conditions.length > 1 && words.mission,
  ];
}

function estimationPoint({ provenance, estimation_method }: Result, language: Language): string {
  const words = methodLabels[language];
  const { shape, shape_range } = provenance.settings;
  if (shape !== undefined) return words.knownShape;
  return shape_range === undefined ? words.estimation[estimation_method] : words.shapeRange;
}

function plotPoint({ result, sample }: FitAnalysis, language: Language): string | false {
  const words = methodLabels[language];
  if (result.sample.failures === 0) return false;
  const withoutEntries = sample.intervals.length > 0 ? words.turnbull : words.ranks;
  const points = sample.entered.times.length > 0 ? words.nelsonAalen : withoutEntries;
  return result.correlation === null ? points : `${points} ${words.correlation}`;
}

/** Describes only the methods that these fits used, with those of one topic together. */
export function methodsSection(fits: readonly LabelledFit[], { voice: { language }, methods }: Story): Section {
  const words = methodLabels[language];
  const topics: ((analysis: FitAnalysis) => Points)[] = [
    ({ result }) => [words.models[result.distribution]],
    ({ result }) => [isFromLogs(result.provenance) && words.logs],
    ({ result, sample }) => [
      result.sample.suspensions > 0 && words.suspensions,
      sample.entered.times.length > 0 && words.entries,
    ],
    ({ result }) => stressPoints(result, language),
    ({ result }) => [estimationPoint(result, language)],
    ({ result }) => [words.bounds[result.bounds_method]],
    (analysis) => [plotPoint(analysis, language)],
    ({ result }) => [
      methods.combination,
      result.target !== undefined && words.target,
      result.forecast !== undefined && words.forecast,
      result.monte_carlo !== undefined && words.monteCarlo,
    ],
  ];
  const points = topics.flatMap((pointsOf) => fits.flatMap(({ analysis }) => pointsOf(analysis)));
  return section(words.title, list([...new Set(points.filter((point) => typeof point === 'string'))]));
}
